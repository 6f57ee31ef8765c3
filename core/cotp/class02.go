package cotp

// tableA6 is the table of classes 0 and 2, a branch a line. Within a row the user is told before anything is sent,
// which the tables leave open. Giving up an idle network connection, action [1], is left to its timer.
// Rows marked * differ from the printed table; docs/conformance.md says why.
var tableA6 = newTable("A.6", []row{
	{tconReq, closed, when(not(acceptable)), do(tdisInd), closed, reason{}},
	{tconReq, closed, when(networkReady), do(assign, giveCredit, sendCR), wfcc, whyConnect},
	{tconReq, closed, nil, do(assign, giveCredit), wfnc, whyAwaitNetwork},

	{tconResp, wftresp, nil, do(takeResponse, giveCredit, sendCC, topUpCredit), open, whyAccept},

	{tdtReq, open, nil, do(store, transfer), open, whyData},
	{texReq, open, nil, do(store, transfer), open, whyExpedite},

	{tdisReq, wfnc, nil, nil, closed, whyNeverAsked},
	{tdisReq, wfcc, when(class0), do(ndisReq), closed, whyImplicitRelease},
	{tdisReq, wfcc, nil, do(keepRelease), wbcl, whyAwaitCC},
	{tdisReq, open, when(class0), do(ndisReq), closed, whyImplicitRelease},
	{tdisReq, open, nil, do(sendDR), closing, whyRelease},
	{tdisReq, wftresp, nil, do(sendRefusal), closed, whyUserRefuses},

	{nconConf, wfnc, nil, do(sendCR), wfcc, whyNetworkOpen},

	{nrstInd, wfcc, nil, do(tdisInd, closeIfClass0), closed, whyErrorRelease},
	{nrstInd, wbcl, nil, nil, closed, whyFailedWhileClosing},
	{nrstInd, open, nil, do(tdisInd, closeIfClass0), closed, whyErrorRelease},
	{nrstInd, closing, nil, nil, closed, whyFailedWhileClosing},
	{nrstInd, wftresp, nil, do(tdisInd, closeIfClass0), closed, whyErrorRelease},

	{ndisInd, wfnc, nil, do(tdisInd), closed, whyNoNetwork},
	{ndisInd, wfcc, nil, do(tdisInd), closed, whyErrorRelease},
	{ndisInd, wbcl, nil, nil, closed, whyFailedWhileClosing},
	{ndisInd, open, when(class0), do(tdisInd), closed, whyImplicitlyReleased},
	{ndisInd, open, nil, do(tdisInd), closed, whyErrorRelease},
	{ndisInd, closing, nil, nil, closed, whyFailedWhileClosing},
	{ndisInd, wftresp, nil, do(tdisInd), closed, whyErrorRelease},

	{gotCR, open, when(prefers4), nil, open, whyDuplicateCR},
	{gotCR, closing, when(prefers4), nil, closing, whyDuplicateCR},
	{gotCR, wftresp, when(prefers4), nil, wftresp, whyDuplicateCR},
	{gotCR, closed, when(not(acceptable)), do(sendRefusal), closed, reason{}},
	{gotCR, closed, nil, do(takeCR, tconInd), wftresp, whyCalled},

	{gotDR, wfcc, nil, do(tdisInd, sendDC), closed, whyRefused}, // *
	{gotDR, wbcl, nil, do(sendDC), closed, whyRefused},          // *
	{gotDR, open, when(class0), do(tdisInd, ndisReq), closed, whyClass0DR},
	{gotDR, open, nil, do(tdisInd, sendDC), closed, whyReleased},
	{gotDR, closing, nil, nil, closed, whyCrossedDR},
	{gotDR, wftresp, nil, do(tdisInd, sendDC), closed, whyReleased},
	{gotDR, closed, when(onlyClass0), do(ndisReq), closed, whyNoDC}, // *
	{gotDR, closed, nil, do(sendDC), closed, whyStrayDR},

	{gotDC, closing, nil, nil, closed, whyReleaseConfirmed},

	{gotCC, wfcc, when(acceptable), do(takeCC, tconConf, topUpCredit), open, whyConfirmed},
	{gotCC, wfcc, when(endsAsClass0), do(tdisInd, ndisReq), closed, reason{}},
	{gotCC, wfcc, nil, do(tdisInd, takeReference, sendDR), closing, reason{}},
	{gotCC, wbcl, when(endsAsClass0), do(ndisReq), closed, whyImplicitRelease},
	{gotCC, wbcl, nil, do(takeReference, sendDR), closing, whyReleaseNow},
	{gotCC, closing, nil, nil, closing, whyClosing},
	{gotCC, closed, nil, do(rejectCC), closed, whyStrayCC},

	{gotER, wfcc, nil, do(tdisInd), closed, whyRejected},
	{gotER, wbcl, nil, nil, closed, whyRejected},
	{gotER, open, when(class0), do(tdisInd, ndisReq), closed, whyRejected},
	{gotER, open, nil, do(tdisInd, sendDR), closing, whyRejected},
	{gotER, closing, nil, nil, closed, whyRejected},
}, alike([]event{gotDT, gotAK, gotED, gotEA},
	row{each, open, nil, do(transfer), open, reason{}},
	row{each, closing, nil, nil, closing, whyClosing},
), alike([]event{gotDT, gotAK, gotED, gotEA, gotDC, gotER},
	row{each, closed, nil, nil, closed, whyStray},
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
