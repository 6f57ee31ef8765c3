package cotp

import "example.com/tpdu-explorer/core/internal/reason"

// tableA6 is the table of classes 0 and 2, a branch a line. Within a row the user is told before anything is sent,
// which the tables leave open. Giving up an idle network connection, action [1], is left to its timer.
// Rows marked * differ from the printed table; docs/conformance.md says why.
var tableA6 = newTable("A.6", []row{
	{tconReq, closed, when(not(acceptable)), do(tdisInd), closed, reason.None},
	{tconReq, closed, when(networkReady), do(assign, giveCredit, sendCR), wfcc, reason.Connect},
	{tconReq, closed, nil, do(assign, giveCredit), wfnc, reason.AwaitNetwork},

	{tconResp, wftresp, nil, do(takeResponse, giveCredit, sendCC, topUpCredit), open, reason.Accept},

	{tdtReq, open, nil, do(store, transfer), open, reason.Data},
	{texReq, open, nil, do(store, transfer), open, reason.Expedite},

	{tdisReq, wfnc, nil, nil, closed, reason.NeverAsked},
	{tdisReq, wfcc, when(class0), do(ndisReq), closed, reason.ImplicitRelease},
	{tdisReq, wfcc, nil, do(keepRelease), wbcl, reason.AwaitCC},
	{tdisReq, open, when(class0), do(ndisReq), closed, reason.ImplicitRelease},
	{tdisReq, open, nil, do(sendDR), closing, reason.Release},
	{tdisReq, wftresp, nil, do(sendRefusal), closed, reason.UserRefuses},

	{nconConf, wfnc, nil, do(sendCR), wfcc, reason.NetworkOpen},

	{nrstInd, wfcc, nil, do(tdisInd, closeIfClass0), closed, reason.ErrorRelease},
	{nrstInd, wbcl, nil, nil, closed, reason.FailedWhileClosing},
	{nrstInd, open, nil, do(tdisInd, closeIfClass0), closed, reason.ErrorRelease},
	{nrstInd, closing, nil, nil, closed, reason.FailedWhileClosing},
	{nrstInd, wftresp, nil, do(tdisInd, closeIfClass0), closed, reason.ErrorRelease},

	{ndisInd, wfnc, nil, do(tdisInd), closed, reason.NoNetwork},
	{ndisInd, wfcc, nil, do(tdisInd), closed, reason.ErrorRelease},
	{ndisInd, wbcl, nil, nil, closed, reason.FailedWhileClosing},
	{ndisInd, open, when(class0), do(tdisInd), closed, reason.ImplicitlyReleased},
	{ndisInd, open, nil, do(tdisInd), closed, reason.ErrorRelease},
	{ndisInd, closing, nil, nil, closed, reason.FailedWhileClosing},
	{ndisInd, wftresp, nil, do(tdisInd), closed, reason.ErrorRelease},

	{gotCR, open, when(prefers4), nil, open, reason.DuplicateCR},
	{gotCR, closing, when(prefers4), nil, closing, reason.DuplicateCR},
	{gotCR, wftresp, when(prefers4), nil, wftresp, reason.DuplicateCR},
	{gotCR, closed, when(not(acceptable)), do(sendRefusal), closed, reason.None},
	{gotCR, closed, nil, do(takeCR, tconInd), wftresp, reason.Called},

	{gotDR, wfcc, nil, do(tdisInd, sendDC), closed, reason.Refused}, // *
	{gotDR, wbcl, nil, do(sendDC), closed, reason.Refused},          // *
	{gotDR, open, when(class0), do(tdisInd, ndisReq), closed, reason.Class0DR},
	{gotDR, open, nil, do(tdisInd, sendDC), closed, reason.Released},
	{gotDR, closing, nil, nil, closed, reason.CrossedDR},
	{gotDR, wftresp, nil, do(tdisInd, sendDC), closed, reason.Released},
	{gotDR, closed, when(onlyClass0), do(ndisReq), closed, reason.NoDC}, // *
	{gotDR, closed, nil, do(sendDC), closed, reason.StrayDR},

	{gotDC, closing, nil, nil, closed, reason.ReleaseConfirmed},

	{gotCC, wfcc, when(acceptable), do(takeCC, tconConf, topUpCredit), open, reason.Confirmed},
	{gotCC, wfcc, when(endsAsClass0), do(tdisInd, ndisReq), closed, reason.None},
	{gotCC, wfcc, nil, do(tdisInd, takeReference, sendDR), closing, reason.None},
	{gotCC, wbcl, when(endsAsClass0), do(ndisReq), closed, reason.ImplicitRelease},
	{gotCC, wbcl, nil, do(takeReference, sendDR), closing, reason.ReleaseNow},
	{gotCC, closing, nil, nil, closing, reason.Closing},
	{gotCC, closed, nil, do(rejectCC), closed, reason.StrayCC},

	{gotER, wfcc, nil, do(tdisInd), closed, reason.Rejected},
	{gotER, wbcl, nil, nil, closed, reason.Rejected},
	{gotER, open, when(class0), do(tdisInd, ndisReq), closed, reason.Rejected},
	{gotER, open, nil, do(tdisInd, sendDR), closing, reason.Rejected},
	{gotER, closing, nil, nil, closed, reason.Rejected},
}, alike([]event{gotDT, gotAK, gotED, gotEA},
	row{each, open, nil, do(transfer), open, reason.None},
	row{each, closing, nil, nil, closing, reason.Closing},
), alike([]event{gotDT, gotAK, gotED, gotEA, gotDC, gotER},
	row{each, closed, nil, nil, closed, reason.Stray},
))

// The predicates of table A.4 that no other table has.

// class0 is P5 for the connection itself.
func class0(c *connection, _ *input) bool { return c.class.number == 0 }

// endsAsClass0 is P5 for a CC that is not taken up: one end or the other has no DR to release with.
func endsAsClass0(c *connection, in *input) bool { return class0(c, in) || in.cc().Class == 0 }

// onlyClass0 is note 4: the entity has no DC to answer a DR with (6.9.1.4.2 a 2).
func onlyClass0(c *connection, in *input) bool {
	return c.config.Unsupported|1 == 0x1f && in.dr().Src != 0
}

// closeIfClass0 is the second half of [5]. The N-RESET response has gone already, for the whole network connection.
func closeIfClass0(c *connection, in *input) {
	if class0(c, in) {
		ndisReq(c, in)
	}
}
