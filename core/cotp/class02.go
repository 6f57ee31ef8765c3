package cotp

import (
	"example.com/tpdu-explorer/core/internal/reason"
	"example.com/tpdu-explorer/core/tpdu"
)

// tableA6 is the table of classes 0 and 2, a branch a line. Within a row the user is told before anything is sent,
// which the tables leave open. Action [1] lets an entity release a network connection that nothing uses any longer,
// and that is left to the idle timer. A row after a comment marked * differs from the printed table.
var tableA6 = newTable("A.6", class02Rows)

var class02Rows = []row{
	{tconReq, closed, when{not(acceptable)}, do{tdisInd}, closed, &reason.None},
	{tconReq, closed, when{networkReady}, do{assign, giveCredit, sendCR}, wfcc, &reason.Connect},
	{tconReq, closed, nil, do{assign, giveCredit}, wfnc, &reason.AwaitNetwork},

	{tconResp, wftresp, nil, do{recordResponse, giveCredit, sendCC, updateCredit}, open, &reason.Accept},

	{tdtReq, open, nil, do{store, transfer}, open, &reason.Data},
	{texReq, open, nil, do{store, transfer}, open, &reason.Expedite},

	{tdisReq, wfnc, nil, nil, closed, &reason.NoCRSent},
	{tdisReq, wfcc, when{isClass0}, do{ndisReq}, closed, &reason.ImplicitRelease},
	{tdisReq, wfcc, nil, do{storeRelease}, wbcl, &reason.AwaitCC},
	{tdisReq, open, when{isClass0}, do{ndisReq}, closed, &reason.ImplicitRelease},
	{tdisReq, open, nil, do{sendDR}, closing, &reason.Release},
	{tdisReq, wftresp, nil, do{sendRefusal}, closed, &reason.UserRefuses},

	{nconConf, wfnc, nil, do{sendCR}, wfcc, &reason.NetworkOpen},

	{nrstInd, wfcc, nil, do{tdisInd, ndisReqInClass0}, closed, &reason.ErrorRelease},
	{nrstInd, wbcl, nil, nil, closed, &reason.FailedWhileClosing},
	{nrstInd, open, nil, do{tdisInd, ndisReqInClass0}, closed, &reason.ErrorRelease},
	{nrstInd, closing, nil, nil, closed, &reason.FailedWhileClosing},
	{nrstInd, wftresp, nil, do{tdisInd, ndisReqInClass0}, closed, &reason.ErrorRelease},

	{ndisInd, wfnc, nil, do{tdisInd}, closed, &reason.NoNetwork},
	{ndisInd, wfcc, nil, do{tdisInd}, closed, &reason.ErrorRelease},
	{ndisInd, wbcl, nil, nil, closed, &reason.FailedWhileClosing},
	{ndisInd, open, when{isClass0}, do{tdisInd}, closed, &reason.ImplicitlyReleased},
	{ndisInd, open, nil, do{tdisInd}, closed, &reason.ErrorRelease},
	{ndisInd, closing, nil, nil, closed, &reason.FailedWhileClosing},
	{ndisInd, wftresp, nil, do{tdisInd}, closed, &reason.ErrorRelease},

	{gotCR, open, when{prefers4}, nil, open, &reason.DuplicateCR},
	{gotCR, closing, when{prefers4}, nil, closing, &reason.DuplicateCR},
	{gotCR, wftresp, when{prefers4}, nil, wftresp, &reason.DuplicateCR},
	{gotCR, closed, when{not(acceptable)}, do{sendRefusal}, closed, &reason.None},
	{gotCR, closed, nil, do{recordCR, tconInd}, wftresp, &reason.Called},

	// * A refusal whose SRC-REF is not zero gets a DC (6.7.1.5 d).
	{gotDR, wfcc, nil, do{tdisInd, sendDC}, closed, &reason.Refused},
	// * The same holds while a release waits for the CC.
	{gotDR, wbcl, nil, do{sendDC}, closed, &reason.Refused},
	{gotDR, open, when{isClass0}, do{tdisInd, ndisReq}, closed, &reason.Class0DR},
	{gotDR, open, nil, do{tdisInd, sendDC}, closed, &reason.Released},
	{gotDR, closing, nil, nil, closed, &reason.CrossedDR},
	{gotDR, wftresp, nil, do{tdisInd, sendDC}, closed, &reason.Released},
	// * An entity that has no DC disconnects the network connection instead (6.9.1.4.2 a).
	{gotDR, closed, when{cannotSendDC}, do{ndisReq}, closed, &reason.NoDC},
	{gotDR, closed, nil, do{sendDC}, closed, &reason.StrayDR},

	{gotDC, closing, nil, nil, closed, &reason.ReleaseConfirmed},

	{gotCC, wfcc, when{acceptable}, do{recordCC, tconConf, updateCredit}, open, &reason.Confirmed},
	{gotCC, wfcc, when{endsAsClass0}, do{tdisInd, ndisReq}, closed, &reason.None},
	{gotCC, wfcc, nil, do{tdisInd, recordRemote, sendDR}, closing, &reason.None},
	{gotCC, wbcl, when{endsAsClass0}, do{ndisReq}, closed, &reason.ImplicitRelease},
	{gotCC, wbcl, nil, do{recordRemote, sendDR}, closing, &reason.ReleaseNow},
	{gotCC, closing, nil, nil, closing, &reason.Closing},
	{gotCC, closed, nil, do{rejectCC}, closed, &reason.StrayCC},

	{gotER, wfcc, nil, do{tdisInd}, closed, &reason.CRRejected},
	{gotER, wbcl, nil, nil, closed, &reason.CRRejected},
	{gotER, open, when{isClass0}, do{tdisInd, ndisReq}, closed, &reason.Rejected},
	{gotER, open, nil, do{tdisInd, sendDR}, closing, &reason.Rejected},
	{gotER, closing, nil, nil, closed, &reason.RejectedWhileClosing},

	{gotDT | gotAK | gotED | gotEA, open, nil, do{transfer}, open, &reason.None},
	{gotDT | gotAK | gotED | gotEA, closing, nil, nil, closing, &reason.Closing},

	{gotDT | gotAK | gotED | gotEA | gotDC | gotER, closed, nil, nil, closed, &reason.Stray},
}

// isClass0 reports whether the connection is of class 0 (P5 of table A.4).
func isClass0(c *connection, _ *input) bool { return c.class.number == 0 }

// endsAsClass0 reports whether the CR or the CC is of class 0 (P5, for a CC whose terms are not adopted). One end or
// the other then has no DR to release with, so the network connection must be disconnected (6.7.1.4).
func endsAsClass0(c *connection, in *input) bool { return isClass0(c, in) || in.cc().Class == 0 }

// cannotSendDC reports whether a stray DR calls for a DC, and the entity has only class 0, which has none (note 4 of
// table A.6, 6.9.1.4.2 a 2).
func cannotSendDC(c *connection, in *input) bool {
	return c.config.Unsupported|tpdu.ClassesOf(0) == allClasses && in.dr().Src != 0
}

// ndisReqInClass0 disconnects the network connection after a reset, as class 0 must ([5] of table A.5, 6.8.3).
// In class 2 the N-RESET response has gone already, once for the whole network connection.
func ndisReqInClass0(c *connection, in *input) {
	if isClass0(c, in) {
		ndisReq(c, in)
	}
}
