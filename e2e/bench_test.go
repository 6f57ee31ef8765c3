package e2e

import (
	"cmp"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// The command line beside other programs. docs/performance.md has the figures.

// A cost is what one run of a command took: seconds on the clock and of the processors, and the peak of its resident memory.
type cost struct{ seconds, cpu, megabytes float64 }

// measure runs a command with its output going to a file, which may be os.DevNull.
func measure(b *testing.B, output string, command ...string) (c cost) {
	b.Helper()
	out, err := os.Create(output)
	if err != nil {
		b.Fatal(err)
	}
	defer func() { _ = out.Close() }()
	cmd, began := exec.Command(command[0], command[1:]...), time.Now()
	cmd.Stdout = out
	if cmd.Start() != nil {
		b.Fatalf("%s is not installed", command[0])
	}
	done := make(chan error)
	go func() { done <- cmd.Wait() }()
	// The peak that wait reports would count this process's memory too.
	for ticks := time.Tick(5 * time.Millisecond); ; {
		select {
		case err := <-done:
			if err != nil {
				b.Fatalf("%q: %v", command, err)
			}
			return cost{time.Since(began).Seconds(), (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds(), c.megabytes}
		case <-ticks:
			status, _ := os.ReadFile(fmt.Sprintf("/proc/%d/status", cmd.Process.Pid))
			var kilobytes float64
			if _, peak, ok := strings.Cut(string(status), "VmHWM:"); ok {
				_, _ = fmt.Sscan(peak, &kilobytes)
			}
			c.megabytes = max(c.megabytes, kilobytes*1024/1e6)
		}
	}
}

// beside runs two things in turn five times, and reports the median of each.
func beside(b *testing.B, ours, theirs func() cost) {
	b.Helper()
	var costs [2][]cost
	for range 5 {
		costs[0], costs[1] = append(costs[0], ours()), append(costs[1], theirs())
	}
	median := func(all []cost) cost {
		slices.SortFunc(all, func(a, b cost) int { return cmp.Compare(a.seconds, b.seconds) })
		return all[len(all)/2]
	}
	our, their := median(costs[0]), median(costs[1])
	b.ReportMetric(0, "ns/op")
	for unit, value := range map[string]float64{
		"s": our.seconds, "s-beside": their.seconds, "time-ratio": our.seconds / their.seconds, "cpu-ratio": our.cpu / their.cpu,
		"MB": our.megabytes, "MB-beside": their.megabytes,
	} {
		b.ReportMetric(value, unit)
	}
}

func BenchmarkCaptureBesideTshark(b *testing.B) {
	dir := b.TempDir()
	scenario := writeFile(b, "class-0.yaml", "nodes: {A: {class: 0}, B: {}}\nscript: [{node: A, do: connect}, {node: A, do: send, bytes: 100, count: 100000}]")
	commented, plain := filepath.Join(dir, "commented.pcapng"), filepath.Join(dir, "plain.pcapng")
	measure(b, commented, program, "run", scenario, "--format", "pcapng")
	measure(b, plain, program, "run", commented, "--format", "pcapng")
	if summary := explorer(b, "", "run", plain, "--format", "summary"); !strings.Contains(summary, "100000 DT") {
		b.Fatal(summary)
	}
	for _, format := range []string{"json", "text"} {
		b.Run(format, func(b *testing.B) {
			beside(b, func() cost { return measure(b, os.DevNull, program, "run", plain, "--format", format) }, func() cost {
				return measure(b, os.DevNull, "tshark", "-r", plain, "--disable-protocol", "t125", "-T", "fields", "-e", "cotp.type", "-e", "cotp.destref", "-e", "cotp.tpdu-number")
			})
		})
	}
}

func BenchmarkBulkBesideNS2(b *testing.B) {
	bulk, baseline := sharedFiles(b, "scenarios/bulk.yaml")[0], sharedFiles(b, "bench/ns2-bulk.tcl")[0]
	trace := filepath.Join(b.TempDir(), "trace")
	summary := func() cost { return measure(b, os.DevNull, program, "run", bulk, "--format", "summary") }
	b.Run("summary", func(b *testing.B) {
		beside(b, summary, func() cost { return measure(b, os.DevNull, "ns", baseline, "100000") })
	})
	b.Run("json", func(b *testing.B) {
		beside(b, func() cost { return measure(b, trace, program, "run", bulk, "--format", "json") }, func() cost { return measure(b, os.DevNull, "ns", baseline, "100000", trace) })
	})
	longer := writeFile(b, "longer.yaml", strings.Replace(readFile(b, bulk), "count: 100000", "count: 1000000", 1))
	b.Run("ten-times-beside-once", func(b *testing.B) {
		beside(b, func() cost { return measure(b, os.DevNull, program, "run", longer, "--format", "summary") }, summary)
	})
}
