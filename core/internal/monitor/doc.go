// Package monitor holds one sender to the rules of X.224 and X.234 that package rule lists. It is the same for our own
// entity, a student who plays one, a script that injects octets, and real equipment in a capture. It sees only what
// the sender sends, what reaches it, and its network primitives, and it imports none of the entities.
//
// An [End] is one end of a transport connection. An [Entity] has all the ends of a node, and finds the one that a TPDU
// belongs to. A run drives an Entity for each node. A capture sees both ends from one place, so it associates TPDUs
// itself and drives a pair of Ends.
//
// Every TPDU is first checked, which changes nothing, and then recorded. A check names a rule under a plain condition.
// The rule itself says for which classes it holds and what it takes to prove it, and a verdict passes over it where
// it does not hold or cannot be proved.
//
//	verdict.go      the setting, and the verdict on one TPDU
//	entity.go       what a node sends, and the rules that concern several of its ends
//	end.go          an end, and what holds for every TPDU that it sends
//	arrival.go      what reaches a node or an end
//	associate.go    which end a TPDU belongs to
//	connect.go      CR and CC; negotiation.go has what they may propose and select
//	release.go      DR, DC and ER
//	sender.go       the DTs that an end sends; window.go has the credit for them
//	receiver.go     the DTs that reach it, and its AKs and RJs
//	expedited.go    ED and EA
//	checksum.go     where a checksum is due
//	inactivity.go   the silences that class 4 allows
//	recovery.go     what classes 1 and 3 do after a failure
//	debt.go         the answers that an end owes
//	network.go      network primitives, Annex B and X.234; assignment.go has which connections may share one
//	capture.go      what a capture can prove
//	number.go       arithmetic on TPDU numbers
package monitor
