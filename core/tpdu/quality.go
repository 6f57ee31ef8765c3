package tpdu

import "example.com/tpdu-explorer/core/internal/field"

// Quality holds the quality-of-service parameters of a CR or CC (13.3.4 j to m).
type Quality struct {
	// Throughput is in octets a second: the maximum, then optionally the average.
	Throughput []Targets
	ErrorRate  Optional[ErrorRate]
	// Priority is highest at 0.
	Priority Optional[uint16]
	// TransitDelay is in milliseconds.
	TransitDelay Optional[Targets]
}

// Targets are a wish and the worst that is acceptable, from calling to called and then for the way back.
type Targets struct{ Target, Worst, BackTarget, BackWorst uint32 }

// An ErrorRate gives residual error rates as negative powers of ten, for TSDUs whose size is a power of two.
type ErrorRate struct{ Target, Worst, SizeCode uint8 }

func (e *encoder) quality(q Quality) {
	if len(q.Throughput) > 0 {
		e.parameter(codeThroughput, 12*len(q.Throughput))
		for _, t := range q.Throughput {
			e.targets(t, 3)
		}
	}
	if q.ErrorRate.Present {
		rate := q.ErrorRate.Value
		e.octets = append(e.octets, codeErrorRate, 3, rate.Target, rate.Worst, rate.SizeCode)
	}
	e.uintParameter(codePriority, q.Priority.Present, uint32(q.Priority.Value), 2)
	if q.TransitDelay.Present {
		e.parameter(codeTransitDelay, 8)
		e.targets(q.TransitDelay.Value, 2)
	}
}

func (e *encoder) targets(t Targets, octets int) {
	for _, value := range [...]uint32{t.Target, t.Worst, t.BackTarget, t.BackWorst} {
		e.uint(value, octets)
	}
}

func (d *decoder) quality(q *Quality, p parameter) {
	switch p.code {
	case codeThroughput:
		if d.checkLength(p, p.length == 12 || p.length == 24) {
			q.Throughput = []Targets{d.targets(&throughputFields, 24, "13.3.4 j")}
			if p.length == 24 {
				q.Throughput = append(q.Throughput, d.targets(&averageThroughputFields, 24, "13.3.4 j"))
			}
		}
	case codeErrorRate:
		if d.checkLength(p, p.length == 3) {
			q.ErrorRate = Some(ErrorRate{
				uint8(d.bits(field.ErrorRateTarget, 8, "13.3.4 k")),
				uint8(d.bits(field.ErrorRateWorst, 8, "13.3.4 k")),
				uint8(d.bits(field.ErrorRateSize, 8, "13.3.4 k")),
			})
		}
	case codePriority:
		decodeUint(d, p, &q.Priority, 2, field.Priority, "13.3.4 l")
	case codeTransitDelay:
		if d.checkLength(p, p.length == 8) {
			q.TransitDelay = Some(d.targets(&delayFields, 16, "13.3.4 m"))
		}
	default:
		d.skipUnknown(p)
	}
}

// targetFields names the four values of a Targets, in their order on the wire.
type targetFields struct{ target, worst, backTarget, backWorst field.Name }

var (
	throughputFields        = targetFields{field.ThroughputTarget, field.ThroughputWorst, field.ThroughputBackTarget, field.ThroughputBackWorst}
	averageThroughputFields = targetFields{
		field.AverageThroughputTarget, field.AverageThroughputWorst, field.AverageThroughputBackTarget, field.AverageThroughputBackWorst,
	}
	delayFields = targetFields{field.DelayTarget, field.DelayWorst, field.DelayBackTarget, field.DelayBackWorst}
)

func (d *decoder) targets(names *targetFields, bits int, clause string) Targets {
	return Targets{
		Target:     d.bits(names.target, bits, clause),
		Worst:      d.bits(names.worst, bits, clause),
		BackTarget: d.bits(names.backTarget, bits, clause),
		BackWorst:  d.bits(names.backWorst, bits, clause),
	}
}
