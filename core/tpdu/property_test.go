package tpdu

import (
	"bytes"
	"flag"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

// TestMain fixes the properties' seed. -rapid.seed on the command line picks another.
func TestMain(m *testing.M) {
	for name, value := range map[string]string{"rapid.seed": "8073", "rapid.checks": "1000", "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}

func maybe[T any](t *rapid.T, g *rapid.Generator[T]) Optional[T] {
	if rapid.Bool().Draw(t, "present") {
		return Some(g.Draw(t, "value"))
	}
	return Optional[T]{}
}

func someOctets(t *rapid.T, most int) []byte {
	return maybe(t, rapid.SliceOfN(rapid.Byte(), 1, most)).Value
}

func targetsUpTo(most uint32) *rapid.Generator[Targets] {
	return rapid.Custom(func(t *rapid.T) Targets {
		v := rapid.SliceOfN(rapid.Uint32Max(most), 4, 4).Draw(t, "targets")
		return Targets{v[0], v[1], v[2], v[3]}
	})
}

// definedReasons are those of 13.5.3 d.
var definedReasons = []Reason{0, 1, 2, 3, 128, 129, 130, 131, 132, 133, 135, 136, 138}

func anyConnect(t *rapid.T, dst, src Reference) Connect {
	class := rapid.Uint8Range(1, 4).Draw(t, "class")
	var credit uint8
	if class > 1 {
		credit = rapid.Uint8Max(15).Draw(t, "credit")
	}
	return Connect{
		Credit: credit, Dst: dst, Src: src, Class: class,
		Extended: rapid.Bool().Draw(t, "extended"), NoFlowControl: rapid.Bool().Draw(t, "no flow control"),
		Calling: someOctets(t, 4), Called: someOctets(t, 4), Protection: someOctets(t, 4),
		SizeCode: maybe(t, rapid.Uint8Range(7, 13)), PreferredSize: maybe(t, rapid.Uint32Min(1)),
		Options: maybe(t, rapid.Make[Options]()), AckTime: maybe(t, rapid.Uint16()), Inactivity: maybe(t, rapid.Uint32()),
		Quality: Quality{
			Throughput: maybe(t, rapid.SliceOfN(targetsUpTo(1<<24-1), 1, 2)).Value,
			ErrorRate:  maybe(t, rapid.Make[ErrorRate]()), Priority: maybe(t, rapid.Uint16()),
			TransitDelay: maybe(t, targetsUpTo(1<<16-1)),
		},
		Checksum: true, Data: someOctets(t, 16),
	}
}

// anyTPDU draws a valid TPDU of one of the given types.
func anyTPDU(t *rapid.T, kinds ...Type) TPDU {
	dst := Reference(rapid.Uint16().Draw(t, "dst"))
	src := Reference(rapid.Uint16Min(1).Draw(t, "src"))
	format := rapid.SampledFrom([]Format{Normal, Extended}).Draw(t, "format")
	numbers := rapid.Uint32Max(format.Modulus() - 1)
	credits := rapid.Uint16Max(uint16(format.MaxCredit()))
	number := numbers.Draw(t, "number")
	checksum := rapid.Bool().Draw(t, "checksum")
	window := Window{format, dst, number, credits.Draw(t, "credit")}
	switch rapid.SampledFrom(kinds).Draw(t, "type") {
	case TypeCR:
		c := anyConnect(t, 0, src)
		c.Version = maybe(t, rapid.Just[uint8](1))
		c.Reassignment = maybe(t, rapid.Uint16())
		c.Alternatives = maybe(t, rapid.SliceOfN(rapid.Uint8Max(4), 1, 3)).Value
		return CR{c}
	case TypeCC:
		return CC{anyConnect(t, dst, src)}
	case TypeDR:
		return DR{dst, src, rapid.SampledFrom(definedReasons).Draw(t, "reason"), someOctets(t, 40), checksum, someOctets(t, 64)}
	case TypeDC:
		return DC{dst, src, checksum}
	case TypeDT:
		dt := DT{format, rapid.Bool().Draw(t, "roa"), dst, rapid.Bool().Draw(t, "eot"), number, maybe(t, numbers), checksum, someOctets(t, 600)}
		if rapid.Bool().Draw(t, "short") {
			dt = DT{Format: Short, EOT: dt.EOT, Number: number % 128, Data: dt.Data}
		}
		return dt
	case TypeED:
		return ED{format, dst, number, checksum, rapid.SliceOfN(rapid.Byte(), 1, 16).Draw(t, "data")}
	case TypeAK:
		confirmations := rapid.Custom(func(t *rapid.T) Confirmation {
			return Confirmation{numbers.Draw(t, "edge"), rapid.Uint16().Draw(t, "subsequence"), credits.Draw(t, "credit")}
		})
		blocks := rapid.Custom(func(t *rapid.T) Block { return Block{numbers.Draw(t, "first"), numbers.Draw(t, "last")} })
		return AK{window, rapid.Uint16().Draw(t, "subsequence"), maybe(t, confirmations), maybe(t, rapid.SliceOfN(blocks, 1, 8)).Value, checksum}
	case TypeEA:
		return EA{format, dst, number, checksum}
	case TypeRJ:
		return RJ{window}
	default:
		return ER{dst, RejectCause(rapid.Uint8Max(3).Draw(t, "cause")), someOctets(t, 100), checksum}
	}
}

var (
	withoutData = []Type{TypeAK, TypeEA, TypeRJ, TypeER, TypeDC}
	everyType   = append([]Type{TypeCR, TypeCC, TypeDR, TypeDT, TypeED}, withoutData...)
)

func TestRoundTrip(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := anyTPDU(t, everyType...)
		wire := want.Append(nil)
		p, err := Parse(wire)
		if d, invalid := p.Invalid(); err != nil || invalid {
			t.Fatalf("% x: error %v, departure %v", wire, err, d)
		}
		if diff := cmp.Diff(want, p.TPDU); diff != "" {
			t.Fatal(diff)
		}
		if dt, ok := want.(DT); ok && dt.HeaderSize()+len(dt.Data) != len(wire) {
			t.Fatalf("header size %d for % x", dt.HeaderSize(), wire)
		}
	})
}

func TestEveryCutInTheHeaderFails(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		wire := anyTPDU(t, everyType...).Append(nil)
		for length := range int(wire[0]) + 1 {
			if _, err := Parse(wire[:length]); err == nil {
				t.Fatalf("% x parsed when cut to %d octets", wire, length)
			}
		}
	})
}

func TestChecksumMeetsTheEquationsOf6_17_3AndCatchesAnyOneBit(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		wire := DT{Dst: 1, Checksum: true, Data: rapid.SliceOfN(rapid.Byte(), 0, 9000).Draw(t, "data")}.Append(nil)
		var plain, weighted int
		for i, a := range wire {
			plain = (plain + int(a)) % 255
			weighted = (weighted + (i+1)*int(a)) % 255
		}
		if plain != 0 || weighted != 0 {
			t.Fatalf("sums %d and %d", plain, weighted)
		}
		flip := rapid.IntRange(0, 8*len(wire)-1).Draw(t, "bit")
		wire[flip/8] ^= 1 << (flip % 8)
		if Verify(wire) {
			t.Fatalf("bit %d flipped unseen", flip)
		}
	})
}

func TestConcatenationSeparates(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var want, got []TPDU
		for range rapid.IntRange(0, 4).Draw(t, "leading") {
			want = append(want, anyTPDU(t, withoutData...))
		}
		want = append(want, anyTPDU(t, everyType...))
		var nsdu []byte
		for _, each := range want {
			nsdu = each.Append(nsdu)
		}
		parts, err := Separate(nil, nsdu)
		for _, p := range parts {
			got = append(got, p.TPDU)
			if p.Checksum == Wrong {
				t.Fatalf("wrong checksum in % x", p.Octets)
			}
		}
		if diff := cmp.Diff(want, got); err != nil || diff != "" {
			t.Fatal(err, diff)
		}
	})
}

// checkDissection holds for any input: fields tile the octets up to the error, and offsets point into them.
func checkDissection(t rapid.TB, wire []byte) {
	p, err := Dissect(wire)
	next := 0
	for _, f := range p.Fields {
		if f.Bit != next || f.Bits <= 0 || f.Name == "" || f.Clause == "" {
			t.Fatalf("% x: field %+v, want one at bit %d", wire, f, next)
		}
		next += f.Bits
	}
	if err != nil {
		if err.Offset >= max(len(wire), 1) || next > 8*len(wire) {
			t.Fatalf("% x: error %v after %d bits", wire, err, next)
		}
		return
	}
	if next != 8*len(p.Octets) || !bytes.HasPrefix(wire, p.Octets) {
		t.Fatalf("% x: fields cover %d bits of % x", wire, next, p.Octets)
	}
	for class := range 5 {
		p.Against(Terms{Class: class, Size: MinSize})
	}
	for _, d := range p.Departures {
		if d.Offset >= len(p.Octets) {
			t.Fatalf("% x: %+v points outside", wire, d)
		}
	}
}

func TestFieldsTileDamagedAndWholeTPDUs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		wire := anyTPDU(t, everyType...).Append(nil)
		for range 4 {
			checkDissection(t, wire)
			wire[rapid.IntRange(0, len(wire)-1).Draw(t, "at")] = rapid.Byte().Draw(t, "octet")
		}
	})
}

func FuzzDissect(f *testing.F) {
	f.Add(octets(f, "1b 60 56 78 00 00 00 01 00 10 8a 02 00 01 8c 08 00 00 00 05 00 00 00 08 c3 02 ee c0"))
	f.Add(octets(f, "0e e0 00 00 00 00 00 01 00 08 00 0b 00 00 00"))
	f.Fuzz(func(t *testing.T, wire []byte) { checkDissection(t, wire) })
}
