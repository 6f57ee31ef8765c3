package packet

// A Number is a sequence number. After 2³²−1 comes 1, so there is one fewer than 32 bits could hold (8.3.2).
type Number uint32

// modulus is how many sequence numbers there are.
const modulus = 1<<32 - 1

// wrap reduces any count to one from 0 up to the modulus.
func wrap(count int64) int64 { return (count%modulus + modulus) % modulus }

// Add gives the number so many later, or earlier if negative.
func (n Number) Add(count int64) Number { return Number(wrap(int64(n)-1+count) + 1) }

// Since says how far n lies after another number, or before it if negative, going the shorter way round.
func (n Number) Since(other Number) int64 {
	ahead := wrap(int64(n) - int64(other))
	if ahead > modulus/2 {
		return ahead - modulus
	}
	return ahead
}
