// Package ectp is the multicast transport entity of X.606. Package entity says how an entity is driven, and package
// packet has the wire format (clause 9).
//
// A node is the top owner (TO), a local owner (LO) or a leaf entity (LE). The TO is the sender and the others are
// receivers. In the control tree, the TO and each LO are a parent, and each LO and LE is a child. A parent and its
// children are a local group. An Entity keeps the state of these four parts apart, in sender, receiver, parent and child.
//
// The procedures of X.606 are in these files:
//
//	7.1, 8.1      roles, and what a node knows on enrolment   config.go
//	7.3           ports and addresses                         addressing.go
//	8.2.1         connection creation                         create.go
//	8.2.2, 8.8.1  the control tree: choosing a parent         search.go
//	              joining it                                  child.go
//	              accepting a child                           parent.go
//	8.3           sending data                                sender.go
//	              NDs, while there are none                   nulldata.go
//	8.3, 8.4.1    resequencing and reassembly                 receiver.go
//	8.3.2         sequence numbers                            numbering.go
//	8.4.2, 8.4.3  ACK generation                              acknowledge.go
//	8.4.2         losses that cannot be repaired              loss.go
//	8.4.4         the data that a parent retains              buffer.go
//	8.4.4, 8.4.6  ACK aggregation and retransmission          repair.go
//	8.4.5         heartbeats and the local RTT                heartbeat.go
//	8.5           pause and resume                            pause.go
//	8.6           late join                                   latejoin.go
//	              a receiver that has missed the CR           absence.go
//	8.7, 8.8.2    leaving and ejection                        leave.go
//	8.8.3         the failure of a node                       failure.go
//	8.9, 7.3.1    termination and the frozen port             terminate.go
//	10            timers and counts                           timers.go, config.go
//
// To follow an input, start at its method. A packet goes to its procedure in dispatch.go, and a timer in expire.go.
// entity.go builds the outputs, and keepalive.go tells those of an idle connection from the rest. deadline.go tells a
// driver which timer runs out next, and validate.go what is wrong with its Config.
package ectp
