// Package cotp is the connection-mode transport entity of X.224: classes 0 to 4, and the network connection
// management of Annex B. It does no I/O. A program gives an [Entity] the time and one input, and carries out the
// outputs that come back. Package entity describes those outputs. [Entity.Deadline] says when to call
// [Entity.ExpireDue]. Start from the example, and from docs/library.md.
//
// # The parts
//
// An Entity has a set of transport connections, a networkManager for its network connections, and an ncms for Annex B.
// A connection runs the state table of its class, which decides when it opens and closes. The tables leave data
// transfer to the text of the standard, and a connection leaves it to these parts, each with its own state and methods:
//
//	sender        the transmit window, and the DTs that wait or are retained
//	receiver      the DTs that have arrived, until the user has read them
//	acknowledger  the AKs and RJs that this end sends, and what they have granted
//	expedited     the EDs and EAs of both directions
//	assignment    the network connections that carry the connection
//	timers        the timers of the connection, and their values
//
// A table's predicates and actions are plain functions, each in the file of its clause. As in the standard, P7 names a
// predicate and [3] an action, and the numbers are local to each table. Clause letters follow the edition of 1995.
//
// # Where each clause is
//
//	6.1, 6.15       assignment and multiplexing        assignment.go, network.go, networkconnection.go
//	6.2             TPDU transfer                      transmission.go
//	6.3             segmenting and reassembling        segmenting.go
//	6.4             concatenation and separation       concatenation.go, association.go
//	6.5, 12.2.2     establishment                      establishment.go, negotiation.go, quality.go
//	6.6 to 6.8      refusal and release                release.go
//	6.9             association of TPDUs               association.go, connectionset.go
//	6.10            numbering                          numbering.go
//	6.11, 12.2.3.4  expedited data                     expedited.go
//	6.12, 6.14      reassignment, resynchronization    resynchronization.go
//	6.13            retention and acknowledgement      sender.go, acknowledgement.go, receipt.go, selective.go
//	6.16            explicit flow control              sendwindow.go, acknowledgement.go
//	6.17            checksum                           association.go; the sums are in package tpdu
//	6.18            frozen references and numbers      frozen.go
//	6.19, 12.2.1.3  retransmission on time-out         retransmission.go
//	6.20, 12.2.3.5  resequencing                       receiver.go
//	6.21, 12.2.3.3  inactivity control                 inactivity.go
//	6.22            protocol errors                    protocolerror.go
//	6.23            splitting and recombining          splitting.go
//	7               the elements of each class         class.go
//	8.1, 9.1        the network's flow control         backpressure.go
//	8 to 12         data transfer                      transfer.go, sender.go, receiver.go
//	12.2.1.1        timers and their values            timers.go, timervalues.go
//	12.2.3.6, .7    receiving AKs                      sendwindow.go
//	12.2.3.8, .9    sending AKs                        acknowledgement.go
//	13              the encoding of TPDUs              package tpdu
//	A.2, A.3        events, states and conventions     table.go, state.go
//	A.4             the table of classes 0 and 2       class02.go
//	A.5             the table of classes 1 and 3       class13.go
//	A.6, A.7        the tables of class 4              class4.go
//	Annex B         network connection management      annexb.go, annexb_table.go, annexb_actions.go
//
// The other files belong to no clause. The user's requests enter in service.go, the network's primitives in
// network.go, and expired timers in timers.go or deadline.go. What comes out is collected in outputs.go, with the
// windows that window.go reports. causes.go tells apart the causes for which one row of a table is taken, and
// citation.go gives the scope in which a reason gets its clause. The departures from the standard that
// [Config.Without] asks for are all in without.go. The settings are in config.go, and their checks in validate.go.
package cotp
