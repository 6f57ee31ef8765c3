package monitor

import (
	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
)

// excludesOthers reports whether a CR may lead to class 0 or 1, which needs its network connection to itself (6.5.4 i).
func excludesOthers(cr *tpdu.Connect) bool { return cr.Responses()&tpdu.ClassesOf(0, 1) != 0 }

// otherUser gives an end, other than e, that must still be using a TPDU's network connection. It gives nil if there is none.
func (x *Entity) otherUser(t *Passage, e *End) *End {
	for _, other := range x.ends {
		recovering := other.cannotHaveExpired(t.At) && !other.recovery.failedAgain && other.evidence == rule.Run
		if other != e && other.nc == t.NC && t.NC != 0 && other.named() && (other.certain() || recovering) {
			return other
		}
	}
	return nil
}

// checkAssignment judges the network connection on which a new CR is sent (6.1.1.3, B.6.2.2).
func (x *Entity) checkAssignment(v *verdict, cr *tpdu.Connect, t *Passage) {
	if other := x.otherUser(t, nil); other != nil && (other.HasNetworkToItself() || excludesOthers(cr)) {
		v.breaks(&rule.NoMultiplexing, other.phaseSeq)
	}
	n := x.networks[t.NC]
	if n == nil || t.Injected {
		return
	}
	if !n.owner() {
		v.breaks(&rule.OwnerAssigns, n.seq)
	}
	if n.caller && n.opensWith(tpdu.RightAll) {
		v.breaks(&rule.SharedNetworkClasses, n.seq)
	}
}

// checkSelectionFitsNetwork requires that a CC select class 0 or 1 only on a network connection that nothing else uses.
func (x *Entity) checkSelectionFitsNetwork(v *verdict, e *End, cc *tpdu.Connect, t *Passage) {
	if other := x.otherUser(t, e); other != nil && cc.Class < 2 {
		v.breaks(&rule.NoMultiplexing, other.phaseSeq)
	}
	if n := x.networks[t.NC]; n != nil && n.caller && n.opensWith(tpdu.RightAll) {
		v.breaks(&rule.SharedNetworkClasses, n.seq)
	}
}

// HasNetworkToItself reports whether the end is of class 0 or 1, or has proposed one of them and has no answer yet.
func (e *End) HasNetworkToItself() bool {
	if e.agreed {
		return e.terms.Class < 2
	}
	return e.initiator && excludesOthers(&e.establishment.cr)
}
