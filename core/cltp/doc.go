// Package cltp is the connectionless-mode transport entity of X.234. Each TSDU travels in one UD, which is never
// segmented, acknowledged or sent again. The entity does no I/O. A program gives an [Entity] the time and one input,
// and carries out the outputs that come back. Package entity describes those outputs.
//
// # Where each clause is
//
//	6.2, 6.3.4.2, 6.3.4.3  sending and receiving UDs                  transfer.go
//	6.3.4.1, 8.3           the network connection, over CONS          network.go
//	6.3.4.2                the transaction timer                      timer.go
//	6.4, 7                 the checksum, and the encoding of a UD     package tpdu
//	Annex A                the state table                            table.go
package cltp
