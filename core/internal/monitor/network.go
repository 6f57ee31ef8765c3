package monitor

import (
	"time"

	"example.com/tpdu-explorer/core/internal/rule"
	"example.com/tpdu-explorer/core/tpdu"
	"example.com/tpdu-explorer/core/vocab"
)

// A network is one network connection, as an entity sees it.
type network struct {
	peer string
	// seq is the N-CONNECT primitive that began it, and caller is set if that was the entity's own request.
	seq    int
	caller bool
	// ncm is the NCM in that primitive, if there was one.
	ncm tpdu.Optional[tpdu.NCM]
	// forUDs is set if its UN named X.234.
	forUDs bool
	// debt is the primitive that the entity owes on it.
	debt debt
}

// A Primitive is a network primitive, other than one that carries an NSDU.
type Primitive struct {
	Name vocab.Primitive
	Peer string
	NC   int32
	Seq  int
	At   time.Duration
	// UserData are the TPDUs that ride in it.
	UserData []byte
	// Scripted is set if the simulator has issued it for a script, and no entity stands behind it.
	Scripted bool
}

// owner reports whether the entity may assign transport connections to the network connection (6.1.1.3, table B.2).
// An NCM that recovers a connection does not say again who may, so then either end is taken to.
func (n *network) owner() bool {
	switch {
	case !n.ncm.Present:
		return n.caller
	case n.ncm.Value.Source != tpdu.SourceNew:
		return true
	case n.caller:
		return n.ncm.Value.Right&tpdu.RightSender != 0
	default:
		return n.ncm.Value.Right&tpdu.RightReceiver != 0
	}
}

// opensWith reports whether a new NCM with some right began the network connection.
func (n *network) opensWith(right tpdu.Right) bool {
	return n.ncm.Present && n.ncm.Value.Source == tpdu.SourceNew && n.ncm.Value.Right == right
}

// Network takes a network primitive of the entity's, and gives the first rule that it breaks.
func (x *Entity) Network(p *Primitive) Breach {
	v := x.newVerdict()
	if p.Scripted {
		v.evidence = rule.Octets
	}
	if p.Name == vocab.NConnectRequest || p.Name == vocab.NConnectIndication {
		x.connect(&v, p)
		return v.Breach
	}
	n := x.networks[p.NC]
	if n == nil {
		return Breach{}
	}
	_, hasNCMC := tpdu.Find[tpdu.NCMC](p.UserData)
	switch p.Name {
	case vocab.NConnectResponse:
		if hasNCMC && !n.opensWith(tpdu.RightReceiver) {
			v.scope = rule.Management
			v.breaks(&rule.NCMCOnlyForRA, n.seq)
		}
	case vocab.NConnectConfirm:
		if !hasNCMC && n.opensWith(tpdu.RightReceiver) {
			x.oweOn(n, &rule.DisconnectWithoutNCMC, rule.Management, p)
		}
	case vocab.NAcknowledgeRequest:
		n.payOnly(&rule.ConfirmReceipt)
		x.sendReceipt(p)
	case vocab.NAcknowledgeIndication:
		x.receiveReceipt(p)
	case vocab.NResetResponse:
		n.payOnly(&rule.AnswerReset)
	case vocab.NResetIndication:
		x.receiveReset(n, p)
	case vocab.NResetRequest:
		n.payOnly(&rule.ConfirmReceipt)
		n.payOnly(&rule.ResetUndecodable)
		x.failEnds(n, p, false)
	case vocab.NDisconnectRequest, vocab.NDisconnectIndication:
		x.failEnds(n, p, true)
		delete(x.networks, p.NC)
	}
	return v.Breach
}

// connect notes a new network connection, and judges the user data of the entity's own N-CONNECT request.
func (x *Entity) connect(v *verdict, p *Primitive) {
	n := &network{peer: p.Peer, seq: p.Seq, caller: p.Name == vocab.NConnectRequest}
	n.ncm.Value, n.ncm.Present = tpdu.Find[tpdu.NCM](p.UserData)
	un, hasUN := tpdu.Find[tpdu.UN](p.UserData)
	n.forUDs = hasUN && un.Protocol == tpdu.ProtocolX234
	if n.caller && n.ncm.Present {
		v.scope = rule.Management
		if tpdu.TypeOf(p.UserData) != tpdu.TypeUN {
			v.breaks(&rule.UNBeforeNCM, NoProof)
		}
		if holder := x.holderOfReference(n); holder != NoProof {
			v.breaks(&rule.FreeNCReference, holder)
		}
	}
	x.called = x.called || n.caller
	x.networks[p.NC] = n
}

// holderOfReference gives the first N-CONNECT request that named another network connection, still open, with the
// nc-reference that a new NCM chooses. It gives NoProof if there is none.
func (x *Entity) holderOfReference(n *network) int {
	holder := NoProof
	for _, other := range x.networks {
		chosen := other.caller && other.ncm.Present && other.ncm.Value.Source == tpdu.SourceNew
		same := n.ncm.Value.Source == tpdu.SourceNew && other.ncm.Value.Reference == n.ncm.Value.Reference && other.peer == n.peer
		if chosen && same && (holder == NoProof || other.seq < holder) {
			holder = other.seq
		}
	}
	return holder
}

// oweOn notes that the entity owes a primitive on a network connection, in answer to another.
func (x *Entity) oweOn(n *network, r *rule.Rule, scope rule.Scope, p *Primitive) {
	v := x.newVerdict()
	v.scope = scope
	v.breaks(r, p.Seq)
	if !p.Scripted {
		n.debt = debt{breach: v.Breach, seq: p.Seq}
	}
}

func (n *network) payOnly(r *rule.Rule) {
	if n.debt.breach.Rule == r {
		n.debt = debt{}
	}
}

// oweReset takes an NSDU that cannot be decoded (6.9.1.4.1 b 2). A call that has no answer yet may be of class 0 or 1.
func (x *Entity) oweReset(peer string, t *Passage) {
	n := x.networks[t.NC]
	unanswered := x.newest(peer, func(e *End) bool { return e.nc == t.NC && e.phase == crReceived })
	if n != nil && unanswered == nil {
		x.oweOn(n, &rule.ResetUndecodable, x.setting.Classes, &Primitive{Seq: t.Seq})
	}
}

// oweReceipt takes an NSDU whose receipt the network is to confirm (6.13.4.2 b).
func (x *Entity) oweReceipt(t *Passage) {
	n := x.networks[t.NC]
	if n == nil {
		return
	}
	e := x.soleUser(n.peer, t.NC)
	if e != nil && e.phase == open && e.certain() && e.agreedOn(tpdu.ReceiptConfirmation) && t.valid() {
		x.oweOn(n, &rule.ConfirmReceipt, rule.Class1, &Primitive{Seq: t.Seq})
	}
}

// sendReceipt takes the entity's confirmation of receipt, which acknowledges the DTs that have come (table 5).
func (x *Entity) sendReceipt(p *Primitive) {
	if e := x.soleUser(p.Peer, p.NC); e != nil && e.agreedOn(tpdu.ReceiptConfirmation) {
		e.receiver.grant(grant{lower: e.receiver.taken, seq: p.Seq})
	}
}

// receiveReceipt takes a confirmation of receipt, which acknowledges the CC (table 5).
func (x *Entity) receiveReceipt(p *Primitive) {
	if e := x.soleUser(p.Peer, p.NC); e != nil && e.phase == ccSent {
		e.enter(open, p.Seq)
	}
}

// receiveReset takes an N-RESET indication. Class 0 must disconnect, and any other may also respond (6.8.3).
func (x *Entity) receiveReset(n *network, p *Primitive) {
	sole := x.soleUser(n.peer, p.NC)
	if sole != nil && sole.is(rule.Class0) && sole.certain() {
		x.oweOn(n, &rule.Class0Reset, rule.Class0, p)
	} else {
		x.oweOn(n, &rule.AnswerReset, x.setting.Classes, p)
	}
	x.failEnds(n, p, false)
}

// failEnds tells the ends on a network connection of its failure. Class 4 may have been using any that leads to its peer.
func (x *Entity) failEnds(n *network, p *Primitive, disconnected bool) {
	for _, e := range x.ends {
		if e.nc == p.NC || e.peer == n.peer && e.is(rule.Class4) && disconnected {
			e.fail(p.Seq, p.At, disconnected)
		}
	}
}

// checkOtherProtocol judges a TPDU that is sent as data, and is not one of an X.224 entity's own.
func (x *Entity) checkOtherProtocol(t *Passage) Breach {
	v := x.newVerdict()
	kind := t.TPDU.Type()
	if kind != tpdu.TypeUD || x.setting.Classes&rule.Unitdata == 0 {
		v.breaks(&rule.OwnTPDUs, NoProof)
	}
	if n := x.networks[t.NC]; n != nil && !n.forUDs {
		v.breaks(&rule.UNForUDs, n.seq)
	}
	return v.Breach
}

// checkCarrier judges the network primitive that carries a TPDU (6.2.3, 6.13.4.2).
func (e *End) checkCarrier(v *verdict, t *Passage) {
	if t.Injected || !e.agreed {
		return
	}
	kind := t.TPDU.Type()
	expedited := (kind == tpdu.TypeED || kind == tpdu.TypeEA) && e.agreedOn(tpdu.NetworkExpedited)
	if t.Expedited != expedited {
		v.breaks(&rule.RightPrimitive, e.establishment.ccSeq)
	}
	confirmable := (kind == tpdu.TypeCC || kind == tpdu.TypeDT) && e.agreedOn(tpdu.ReceiptConfirmation)
	if t.Confirm && !confirmable {
		v.breaks(&rule.ConfirmOnlyCCAndDT, e.establishment.ccSeq)
	}
}
