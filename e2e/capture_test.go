package e2e

import (
	"encoding/hex"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"example.com/tpdu-explorer/assets"
	"example.com/tpdu-explorer/core/scenario"
	"example.com/tpdu-explorer/core/tpdu"
)

// sharedFiles finds some of the public captures and other inputs that lie beside the checkout.
func sharedFiles(t testing.TB, pattern string) []string {
	t.Helper()
	pattern, _ = filepath.Abs(filepath.Join("../../shared", pattern))
	files, _ := filepath.Glob(pattern)
	if len(files) == 0 && os.Getenv("CI") != "" {
		t.Fatalf("there is no %s", pattern)
	} else if len(files) == 0 {
		t.Skipf("there is no %s", pattern)
	}
	return files
}

type event struct {
	Kind, PDU, Hex, Name, Node string
	Frame                      int
}

func eventsOf(t *testing.T, lines string) (events []event) {
	t.Helper()
	for line := range strings.Lines(lines) {
		var e event
		if err := json.Unmarshal([]byte(line), &e); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		events = append(events, e)
	}
	return events
}

// A view of a frame lists, field by field, the values that its TPDUs have: type, DST-REF, SRC-REF, TPDU-NR, YR-TU-NR, class and a DT's EOT.
type fields [7][]uint64

var tsharkFields = []string{"cotp.type", "cotp.destref", "cotp.srcref", "cotp.tpdu-number", "cotp.next-tpdu-number", "cotp.class", "cotp.eot", "cltp.type"}

func tshark(t testing.TB, file string, names ...string) (frames [][]string) {
	t.Helper()
	args := []string{"-r", file, "--disable-protocol", "t125", "-T", "fields", "-E", "aggregator=|"}
	for _, name := range names {
		args = append(args, "-e", name)
	}
	output, err := exec.Command("tshark", args...).Output()
	if err != nil {
		t.Fatalf("tshark on %s; .ci/test installs it: %v", file, err)
	}
	for line := range strings.Lines(string(output)) {
		frames = append(frames, strings.Split(strings.TrimSuffix(line, "\n"), "\t"))
	}
	return frames
}

func theirView(t *testing.T, file string) map[int]fields {
	t.Helper()
	view := map[int]fields{}
	for i, columns := range tshark(t, file, tsharkFields...) {
		var f fields
		for column, values := range columns {
			for value := range strings.FieldsFuncSeq(values, func(r rune) bool { return r == '|' }) {
				n, err := strconv.ParseUint(strings.NewReplacer("True", "1", "False", "0").Replace(value), 0, 32)
				if err != nil {
					t.Fatal(err)
				}
				f[column%len(f)] = append(f[column%len(f)], n)
			}
		}
		if f[0] != nil {
			view[i+1] = f
		}
	}
	return view
}

// ourView passes over the frames for which skip is true of a TPDU.
func ourView(t *testing.T, file string, skip func(tpdu.Parsed) bool) (view map[int]fields, skipped []int) {
	t.Helper()
	view = map[int]fields{}
	for _, e := range eventsOf(t, explorer(t, "", "run", file, "--format", "json")) {
		if e.Kind != "send" {
			continue
		}
		octets, _ := hex.DecodeString(e.Hex)
		p, _ := tpdu.Dissect(octets)
		if skip != nil && skip(p) {
			skipped = append(skipped, e.Frame)
		}
		f := view[e.Frame]
		f[0] = append(f[0], uint64(tpdu.TypeOf(octets)>>4))
		for _, field := range p.Fields {
			if column := map[string]int{"dst-ref": 1, "src-ref": 2, "tpdu-nr": 3, "ed-tpdu-nr": 3, "yr-tu-nr": 4, "yr-edtu-nr": 4, "class": 5, "eot": 6}[field.Name]; column > 0 && (field.Name != "eot" || e.PDU == "DT") {
				f[column] = append(f[column], uint64(field.Value))
			}
		}
		view[e.Frame] = f
	}
	return view, skipped
}

// differences lists the frames in which two views disagree.
func differences(ours, theirs map[int]fields) (frames []int) {
	for frame := range ours {
		if _, both := theirs[frame]; !both {
			frames = append(frames, frame)
		}
	}
	for frame, their := range theirs {
		our := ours[frame]
		// A DT of class 0 or 1 has no DST-REF. tshark makes one up, to tell its TSDUs apart.
		if len(our[1]) == 0 && !slices.ContainsFunc(our[0], func(kind uint64) bool { return kind != 0xf }) {
			their[1] = nil
		}
		if fmt.Sprint(our) != fmt.Sprint(their) {
			frames = append(frames, frame)
		}
	}
	slices.Sort(frames)
	return frames
}

func TestRealCapturesAgreeWithTshark(t *testing.T) {
	slow(t)
	t.Parallel()
	explained := map[string][]int{
		// A SOCKS5 handshake comes first, on ports that tshark does not know. The CR and the CC are there all the same.
		"rdp-socks5-odd-port.pcap": {8, 9},
	}
	for _, file := range sharedFiles(t, "captures/*.pcap*") {
		ours, _ := ourView(t, file, nil)
		theirs := theirView(t, file)
		if differing := differences(ours, theirs); !slices.Equal(differing, explained[filepath.Base(file)]) || len(ours) == 0 {
			t.Errorf("%s differs in frames %v", file, differing)
			for _, frame := range differing[:min(len(differing), 3)] {
				t.Logf("frame %d: ours %v, theirs %v", frame, ours[frame], theirs[frame])
			}
		}
	}
}

// beyondTshark reports whether a TPDU is one that tshark is known not to read.
func beyondTshark(p tpdu.Parsed) bool {
	dt, isDT := p.TPDU.(tpdu.DT)
	kind := tpdu.TypeOf(p.Octets)
	// It does not recognize a DT with parameter 90, nor an ER that quotes more than 2 octets, and has no dissector for Annex B.
	return isDT && dt.AfterED.Present || kind == tpdu.TypeER && p.Octets[0] > 8 || !kind.OfConnection() && kind != tpdu.TypeUD
}

func TestTsharkReadsEveryExport(t *testing.T) {
	slow(t)
	t.Parallel()
	for _, b := range assets.BuiltIns() {
		if assets.Scenario(b.Name).Protocol == scenario.ECTP {
			continue
		}
		file := writeFile(t, b.Name+".pcapng", explorer(t, "", "run", b.Name, "--format", "pcapng"))
		ours, skipped := ourView(t, file, beyondTshark)
		theirs := theirView(t, file)
		for _, frame := range differences(ours, theirs) {
			if !slices.Contains(skipped, frame) {
				t.Errorf("%s, frame %d: ours %v, theirs %v", b.Name, frame, ours[frame], theirs[frame])
			}
		}
	}
}

// 13.12.4 has an ER quote the invalid TPDU's header up to the octet at fault, however many octets that is.
func TestTsharkReadsOurShortER(t *testing.T) {
	slow(t)
	t.Parallel()
	file := writeFile(t, "er.pcapng", explorer(t, "0870000102c10206e0\n0970000102c10306e000", "run", "-", "--format", "pcapng"))
	ours, _ := ourView(t, file, nil)
	if differing := differences(ours, theirView(t, file)); len(ours) != 2 || slices.Contains(differing, 1) {
		t.Errorf("frames %v of %d differ", differing, len(ours))
	} else {
		t.Logf("tshark does not read frames %v", differing)
	}
}

func TestAnExportExplainsItselfInComments(t *testing.T) {
	slow(t)
	t.Parallel()
	for name, want := range map[string]string{
		"lost-dt":       "A sends DT 1. Its number is inside the window, so A sends it and keeps a copy until it is acknowledged. (X.224 12.2.3.6)|The network loses DT 1.",
		"network-reset": "420 ms: The network resets NC 1.",
		"deep-tree":     "sends CR",
	} {
		var comments string
		for _, columns := range tshark(t, writeFile(t, "run.pcapng", explorer(t, "", "run", name, "--format", "pcapng")), "frame.comment", "tcp.analysis.flags") {
			comments += columns[0] + "\n"
			if columns[0] == "" || columns[1] != "" {
				t.Errorf("%s: a frame without a comment, or with something amiss in TCP: %q", name, columns)
			}
		}
		if !strings.Contains(comments, want) {
			t.Errorf("%s: %s", name, comments)
		}
	}
}

func (b *browser) upload(path string) {
	b.t.Helper()
	b.do(chromedp.SetUploadFiles(chromedp.CSS("#file"), []string{path}))
}

func TestACaptureOnThePage(t *testing.T) {
	t.Parallel()
	file := sharedFiles(t, "captures/mms-and-goose.pcap")[0]
	b := newBrowser(t)
	b.open(site)
	if eval[bool](b, `performance.getEntriesByType("resource").some(r => r.name.includes("worker."))`) {
		t.Error("the page loads the capture reader before it is needed")
	}
	b.upload(file)
	b.waitText("#about", "5 conversations")
	b.wantText(why, "172.16.0.101:1345 sends CR in frame 107")
	b.wantText(why, "enters WFCC (inferred)")
	b.press(kb.ArrowRight + kb.ArrowRight)
	b.screenshot("capture")
	b.click("#conversation-1")
	b.wantText("#verdict", "does not have the start")

	whole := readFile(t, sharedFiles(t, "captures/s7-download-empty-dt.pcap")[0])
	b.upload(writeFile(t, "cut.pcap", whole[:len(whole)/2]))
	b.waitText("#about", "the file is cut short")
	b.stepUntil("frame 10")
	b.wantText("#tsdu", "from 2 DTs")
	b.screenshot("capture-cut")
	b.upload(writeFile(t, "header.pcap", whole[:24]))
	b.waitText("#notice", "header.pcap: the capture has no frames")
	b.wantText("#about", "cut.pcap")

	huge := writeFile(t, "huge.pcap", whole)
	if err := os.Truncate(huge, 501e6); err != nil {
		t.Fatal(err)
	}
	b.upload(huge)
	b.waitText("#notice", "up to 500 MB")
}

func TestPastedHexAndAnExportOnThePage(t *testing.T) {
	t.Parallel()
	b := newBrowser(t)
	b.open(site + "#lost-dt")
	b.click("#share")
	name, saved := b.download("#export-pcapng")
	if saved != explorer(t, "", "run", "lost-dt", "--format", "pcapng") {
		t.Errorf("%s is not what the command line writes", name)
	}
	b.upload(writeFile(t, name, saved))
	b.waitText("#about", "1 conversation")
	b.stepUntil("DT 1 again")
	b.screenshot("capture-class-4")

	b.click("#dialog-gallery")
	b.click("#dialog-capture")
	b.wantText("#dialog", "up to 500 MB")
	b.paste("#hex", "", "TX 03 00 00 13 0e e0 00 00 00 01 00 c2 06 3c 62 3e 50 4c 43\nRX 03 00 00 0b 06 d0 00 01 00 02 00")
	b.screenshot("capture-dialog")
	b.click("#read-hex")
	b.waitText("#about", "Pasted hex")
	b.wantText("#octets", "“<b>PLC”")
	b.wantNoMarkup("a capture")
}
