package monitor

import (
	"slices"
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// A Setting is what is known of a sender and its network beforehand.
type Setting struct {
	// Classes are those that the network service can carry: rule.CONS, rule.Class4CLNS, or rule.AllClasses if the
	// service is not known. For X.234 it is rule.UnitdataCONS or rule.UnitdataCLNS.
	Classes rule.Scope
	// Evidence is the most that can be seen of the sender.
	Evidence rule.Evidence
	// TPKT is set over TCP, where a CR or CC that states no size means the largest (RFC 1006).
	TPKT bool

	// The rest matters only in a run.

	// Manual is set for a student or a script, who may be silent for any time and cannot use network primitives.
	Manual bool
	// L and TWR are the least that the sender's times of those names can be.
	L, TWR time.Duration
	// NetworkWindow is how many NSDUs the sender can send before its network may hold it back, or 0 for any number.
	NetworkWindow int
	// Waived lists the rules that the sender has been told to do without.
	Waived []*rule.Rule
}

// live reports whether the sender is seen from where it stands, as in a run, and not from a point of capture.
func (s *Setting) live() bool { return s.Evidence == rule.Run }

func (s *Setting) overCLNS() bool { return s.Classes == rule.Class4CLNS }

// scopeOf gives the scope of a class over the setting's network service.
func (s *Setting) scopeOf(class int) rule.Scope {
	if class < 4 {
		return rule.Class0 << class
	}
	return s.Classes & rule.Class4
}

// processingTime is what a sender is allowed beyond any deadline, for its local processing (x in 12.2.1.1.4).
const processingTime = 50 * time.Millisecond

// A Passage is a decoded TPDU as it leaves a node or reaches one.
type Passage struct {
	*tpdu.Parsed
	// Seq is its event, by which a proof cites it.
	Seq int
	At  time.Duration
	// NC numbers its network connection, and is 0 over CLNS.
	NC int32
	// Joined is set if it shares its NSDU with the TPDU before it.
	Joined bool
	// Expedited is set if N-EXPEDITED-DATA carries it, and Confirm if the network is asked to confirm its receipt.
	Expedited, Confirm bool
	// Injected is set if a script dictated it, which leaves no choice of network connection or primitive.
	Injected bool
}

// NoProof is the Seq of no event.
const NoProof = -1

// A Breach is a rule that has been broken. Its Rule is nil if none has.
type Breach struct {
	Rule   *rule.Rule
	Clause string
	// Value is the number or reference that the finding's sentence names.
	Value int64
	// Proof is an earlier event that shows it, or NoProof.
	Proof int
}

// A verdict keeps the first rule that a TPDU is proved to break. One mistake often breaks several.
type verdict struct {
	setting  *Setting
	scope    rule.Scope
	evidence rule.Evidence
	Breach
}

func (v *verdict) breaks(r *rule.Rule, proof int) { v.breaksWith(r, proof, 0) }

// breaksWith is breaks for a rule whose sentence names a value.
func (v *verdict) breaksWith(r *rule.Rule, proof int, value int64) {
	if v.Rule != nil || r.Evidence > v.evidence || slices.Contains(v.setting.Waived, r) {
		return
	}
	clause, holds := r.ClauseFor(v.scope)
	if holds {
		v.Breach = Breach{Rule: r, Clause: clause, Value: value, Proof: proof}
	}
}

// valid reports whether the decoder has found nothing that makes the TPDU a protocol error.
func (t *Passage) valid() bool {
	_, invalid := t.Invalid()
	return !invalid
}

func (t *Passage) checksummed() bool { return t.Checksum != tpdu.Absent }
