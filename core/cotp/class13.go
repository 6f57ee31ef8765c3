package cotp

import (
	"slices"

	"example.com/tpdu-explorer/core/internal/reason"
)

// tableA10 is the table of classes 1 and 3, in its three printed parts. The actions of table A.8 are in resynchronization.go.
// The printed branches P1 and P2, which open a network connection or wait for one that is opening, are one row here.
// Entering CLOSED stops every timer, and freeze is note 6.
// Rows marked * differ from the printed table; docs/conformance.md says why.
var tableA10 = newTable("A.10", responderRows, initiatorRows, openRows)

var responderRows = slices.Concat([]row{
	{tdisReq, wftresp, nil, do(sendRefusal), closed, reason.UserRefuses},
	{tdisReq, wftrespWR, nil, do(keepRelease), wbclWR, reason.ReleaseLater},
	{tdisReq, wboc, nil, do(sendDR), closingBOC, reason.Release},
	{tdisReq, wbocWR, nil, do(keepRelease), closingBOCWR, reason.ReleaseLater},

	{tconResp, wftresp, nil, do(takeResponse, giveCredit, sendCC), wboc, reason.Accept},
	{tconResp, wftrespWR, nil, do(takeResponse, giveCredit), wbocWR, reason.AcceptLater},

	{gotCR, closed, when(not(acceptable)), do(sendRefusal), closed, reason.None},
	{gotCR, closed, nil, do(takeCR, tconInd), wftresp, reason.Called},
	{gotCR, wftresp, when(prefers4), nil, wftresp, reason.DuplicateCR},
	{gotCR, wftrespWR, nil, do(stopTWR), wftresp, reason.ResumeCall},
	{gotCR, wbclWR, nil, do(sendRefusal), closed, reason.RefuseNow},
	{gotCR, wboc, when(prefers4), nil, wboc, reason.DuplicateCR},
	{gotCR, wbocWR, nil, do(stopTWR, sendCC, startOver), wboc, reason.ResendCC},
	{gotCR, closingBOC, when(prefers4), nil, closingBOC, reason.DuplicateCR},
	{gotCR, closingBOCWR, nil, do(sendRefusal), closed, reason.RefuseNow},

	{gotDR, closed, nil, do(sendDC), closed, reason.StrayDR},
	{gotDR, wftresp, nil, do(tdisInd, sendDC), closed, reason.Released},
	{gotDR, wboc, nil, do(tdisInd, sendDC, freeze), closed, reason.Released},
	{gotDR, wbocWR, nil, do(tdisInd, sendDC, freeze), closed, reason.Released}, // *
	{gotDR, closingBOC, nil, do(freeze), closed, reason.CrossedDR},
	{gotDR, closingBOCWR, nil, do(sendDC, freeze), closed, reason.CrossedDR},

	{gotDC, closingBOC, nil, nil, closed, reason.ReleaseConfirmed},
	{gotDC, closingBOCWR, nil, nil, closed, reason.NoResync},

	{twrTimer, wftrespWR, nil, do(tdisInd), closed, reason.WaitedInVain},
	{twrTimer, wbclWR, nil, nil, closed, reason.WaitedInVain},
	{twrTimer, wbocWR, nil, do(tdisInd), closed, reason.WaitedInVain},
	{twrTimer, closingBOCWR, nil, nil, closed, reason.WaitedInVain},

	{tdtReq, wboc, nil, do(store, transfer), wboc, reason.Data},
	{texReq, wboc, nil, do(store, transfer), wboc, reason.Expedite},

	{gotER, wboc, nil, do(tdisInd, sendDR), closingBOC, reason.Rejected}, // *
	{gotER, closingBOC, nil, do(freeze), closed, reason.Rejected},

	{nackInd, wboc, nil, do(takeReceipt, transfer, topUpCredit), open, reason.CCAcknowledged}, // *
	{nackInd, closingBOC, nil, nil, closing, reason.Closing},                                  // *
}, alike([]event{nrstInd, ndisInd},
	row{each, wftresp, nil, do(startTWR), wftrespWR, reason.AwaitResync},
	row{each, wftrespWR, nil, nil, wftrespWR, reason.AwaitResync},
	row{each, wbclWR, nil, nil, wbclWR, reason.AwaitResync},
	row{each, wboc, nil, do(startTWR), wbocWR, reason.AwaitResync},
	row{each, wbocWR, nil, nil, wbocWR, reason.AwaitResync},
	row{each, closingBOC, nil, do(startTWR), closingBOCWR, reason.AwaitResync},
	row{each, closingBOCWR, nil, nil, closingBOCWR, reason.AwaitResync},
), alike([]event{gotRJ, gotED},
	row{each, wboc, nil, do(transfer, topUpCredit), open, reason.CCAcknowledged},
	row{each, wbocWR, nil, do(stopTWR, resynchronize, transfer), open, reason.AnswerResync},
	row{each, closingBOC, nil, nil, closing, reason.Closing},
	row{each, closingBOCWR, nil, do(stopTWR, sendDR), closing, reason.ResendDR},
), alike([]event{gotDT, gotAK, gotEA},
	row{each, wboc, nil, do(transfer, topUpCredit), open, reason.CCAcknowledged},
	row{each, closingBOC, nil, nil, closing, reason.Closing},
	row{each, closingBOCWR, nil, do(stopTWR, sendDR), closing, reason.NoResync},
), alike([]event{tdtReq, texReq},
	row{each, wbocWR, nil, do(store, transfer), wbocWR, reason.StoredForResync},
), alike([]event{gotRJ, gotED, gotDC, gotDT, gotAK, gotEA, gotER},
	row{each, closed, nil, nil, closed, reason.Stray},
))

var initiatorRows = []row{
	{tconReq, closed, when(not(acceptable)), do(tdisInd), closed, reason.None},
	{tconReq, closed, when(networkReady), do(assign, giveCredit, sendCR), wfcc, reason.Connect},
	{tconReq, closed, nil, do(assign, giveCredit), wfnc, reason.AwaitNetwork},

	{nconConf, wfnc, nil, do(sendCR), wfcc, reason.NetworkOpen},
	{nconConf, wfncR, nil, do(sendCR), wfcc, reason.NetworkOpen},
	{nconConf, wfccR, nil, do(sendCR), wfcc, reason.ResendCR},
	{nconConf, wbclR, nil, do(sendCR), wbcl, reason.ResendCR},

	{nrstInd, wfcc, when(outOfTime), do(tdisInd, freeze), closed, reason.OutOfTime},
	{nrstInd, wfcc, nil, do(startTTR, sendCR), wfcc, reason.ResendCR},
	{nrstInd, wbcl, when(outOfTime), do(freeze), closed, reason.OutOfTime},
	{nrstInd, wbcl, nil, do(startTTR, sendCR), wbcl, reason.ResendCR},

	{ndisInd, wfnc, when(networkReady), do(startTTR, assign, sendCR), wfcc, reason.Connect},
	{ndisInd, wfnc, nil, do(startTTR, assign), wfncR, reason.Reassign},
	{ndisInd, wfncR, when(networkReady), do(assign, sendCR), wfcc, reason.Connect},
	{ndisInd, wfncR, nil, do(assign), wfncR, reason.Reassign},
	{ndisInd, wfcc, when(outOfTime), do(tdisInd, freeze), closed, reason.OutOfTime},
	{ndisInd, wfcc, when(networkReady), do(startTTR, assign, sendCR), wfcc, reason.ResendCR},
	{ndisInd, wfcc, nil, do(startTTR, assign), wfccR, reason.Reassign},
	{ndisInd, wfccR, when(networkReady), do(assign, sendCR), wfcc, reason.ResendCR},
	{ndisInd, wfccR, nil, do(assign), wfccR, reason.Reassign},
	{ndisInd, wbcl, when(outOfTime), do(freeze), closed, reason.OutOfTime},
	{ndisInd, wbcl, when(abandons), do(freeze), closed, reason.Abandon},
	{ndisInd, wbcl, when(networkReady), do(startTTR, assign, sendCR), wbcl, reason.ResendCR},
	{ndisInd, wbcl, nil, do(startTTR, assign), wbclR, reason.Reassign},
	{ndisInd, wbclR, when(abandons), do(freeze), closed, reason.Abandon},
	{ndisInd, wbclR, when(networkReady), do(assign, sendCR), wbcl, reason.ResendCR},
	{ndisInd, wbclR, nil, do(assign), wbclR, reason.Reassign},

	{tdisReq, wfnc, nil, do(freeze), closed, reason.NeverAsked},
	{tdisReq, wfncR, nil, do(freeze), closed, reason.NeverAsked},
	{tdisReq, wfcc, nil, do(keepRelease), wbcl, reason.AwaitCC},
	{tdisReq, wfccR, when(abandons), do(freeze), closed, reason.Abandon},
	{tdisReq, wfccR, nil, do(keepRelease), wbclR, reason.AwaitCC},

	{gotDR, wfcc, nil, do(tdisInd, sendDC), closed, reason.Refused}, // *
	{gotDR, wbcl, nil, do(sendDC), closed, reason.Refused},          // *

	{gotCC, closed, nil, do(rejectCC), closed, reason.StrayCC},
	{gotCC, wfcc, when(ofOtherTable), do(changeTable), wfcc, reason.OtherClass},
	{gotCC, wfcc, when(not(acceptable)), do(tdisInd, stopTTR, takeReference, sendDR), closing, reason.None}, // *
	{gotCC, wfcc, nil, do(stopTTR, takeCC, tconConf, acknowledgeCC), open, reason.Confirmed},
	{gotCC, wbcl, when(ofOtherTable), do(changeTable), wbcl, reason.OtherClass},
	{gotCC, wbcl, nil, do(stopTTR, takeReference, sendDR), closing, reason.ReleaseNow},

	{ttrTimer, wfncR, nil, do(tdisInd, freeze), closed, reason.OutOfTime},
	{ttrTimer, wfcc, nil, do(noteTTR), wfcc, reason.LastChance},
	{ttrTimer, wfccR, nil, do(tdisInd, freeze), closed, reason.OutOfTime},
	{ttrTimer, wbcl, nil, do(noteTTR), wbcl, reason.LastChance},
	{ttrTimer, wbclR, nil, do(freeze), closed, reason.OutOfTime},

	{gotER, wfcc, nil, do(tdisInd), closed, reason.Rejected},
	{gotER, wbcl, nil, nil, closed, reason.Rejected},
}

var openRows = slices.Concat([]row{
	{nconConf, openR, nil, do(resynchronize, transfer), open, reason.Resync},
	{nconConf, closingR, nil, do(sendDR), closing, reason.ResendDR},

	{tdisReq, open, when(passive), do(keepRelease), closing, reason.ReleaseLater},
	{tdisReq, open, nil, do(sendDR), closing, reason.Release},
	{tdisReq, openR, nil, do(keepRelease), closingR, reason.ReleaseLater},
	{tdisReq, openWR, nil, do(keepRelease), closingWR, reason.ReleaseLater},

	{nrstInd, open, when(initiates, outOfTime), do(tdisInd, freeze), closed, reason.OutOfTime},
	{nrstInd, open, when(initiates), do(startTTR, resynchronize, transfer), open, reason.Resync},
	{nrstInd, open, nil, do(startTWR, transfer), open, reason.AwaitResync},
	{nrstInd, closing, when(initiates, outOfTime), do(freeze), closed, reason.OutOfTime},
	{nrstInd, closing, when(initiates), do(startTTR, sendDR), closing, reason.ResendDR},
	{nrstInd, closing, nil, do(startTWR), closing, reason.AwaitResync},

	{ndisInd, open, when(initiates, outOfTime), do(tdisInd, freeze), closed, reason.OutOfTime},
	{ndisInd, open, when(initiates, networkReady), do(startTTR, assign, resynchronize, transfer), open, reason.Resync},
	{ndisInd, open, when(initiates), do(startTTR, assign, transfer), openR, reason.Reassign},
	{ndisInd, open, nil, do(startTWR, transfer), openWR, reason.AwaitResync},
	{ndisInd, openR, when(networkReady), do(assign, resynchronize, transfer), open, reason.Resync},
	{ndisInd, openR, nil, do(assign), openR, reason.Reassign},
	{ndisInd, closing, when(initiates, outOfTime), do(freeze), closed, reason.OutOfTime},
	{ndisInd, closing, when(initiates, abandons), do(freeze), closed, reason.Abandon},
	{ndisInd, closing, when(initiates, networkReady), do(startTTR, assign, sendDR), closing, reason.ResendDR},
	{ndisInd, closing, when(initiates), do(startTTR, assign), closingR, reason.Reassign},
	{ndisInd, closing, nil, do(startTWR), closingWR, reason.AwaitResync},
	{ndisInd, closingR, when(abandons), do(freeze), closed, reason.Abandon},
	{ndisInd, closingR, when(networkReady), do(assign, sendDR), closing, reason.ResendDR},
	{ndisInd, closingR, nil, do(assign), closingR, reason.Reassign},

	{twrTimer, open, nil, do(tdisInd), closed, reason.WaitedInVain},
	{twrTimer, openWR, nil, do(tdisInd), closed, reason.WaitedInVain},
	{twrTimer, closing, nil, nil, closed, reason.WaitedInVain},
	{twrTimer, closingWR, nil, nil, closed, reason.WaitedInVain},

	{gotDR, open, nil, do(tdisInd, sendDC, freeze), closed, reason.Released},
	{gotDR, openWR, nil, do(tdisInd, sendDC, freeze), closed, reason.Released},
	{gotDR, closing, when(passive), do(sendDC, freeze), closed, reason.CrossedDR},
	{gotDR, closing, nil, do(freeze), closed, reason.CrossedDR},
	{gotDR, closingWR, nil, do(sendDC, freeze), closed, reason.CrossedDR},

	{gotDC, closing, when(passive), nil, closed, reason.NoResync},
	{gotDC, closing, nil, nil, closed, reason.ReleaseConfirmed},
	{gotDC, closingWR, nil, nil, closed, reason.NoResync},

	{ttrTimer, open, nil, do(noteTTR), open, reason.LastChance},
	{ttrTimer, openR, nil, do(tdisInd, freeze), closed, reason.OutOfTime},
	{ttrTimer, closing, nil, do(noteTTR), closing, reason.LastChance},
	{ttrTimer, closingR, nil, do(freeze), closed, reason.OutOfTime},

	{tdtReq, open, when(not(passive)), do(store, transfer), open, reason.Data},
	{texReq, open, when(not(passive)), do(store, transfer), open, reason.Expedite},

	{gotER, open, nil, do(tdisInd, stopTWR, sendDR), closing, reason.Rejected},
	{gotER, openWR, nil, do(tdisInd, stopTWR, sendDR), closing, reason.Rejected},
	{gotER, closing, nil, do(freeze), closed, reason.Rejected},
	{gotER, closingWR, nil, do(freeze), closed, reason.Rejected},

	{nackInd, open, nil, do(takeReceipt, transfer), open, reason.Receipt}, // *
}, alike([]event{gotRJ, gotED},
	row{each, open, when(passive), do(stopTWR, resynchronize, transfer), open, reason.AnswerResync},
	row{each, open, nil, do(stopTTR, transfer), open, reason.None},
	row{each, openWR, nil, do(stopTWR, resynchronize, transfer), open, reason.AnswerResync},
	row{each, closing, when(passive), do(stopTWR, sendDR), closing, reason.ResendDR},
	row{each, closing, nil, do(stopTTR), closing, reason.Closing},
	row{each, closingWR, nil, do(stopTWR, sendDR), closing, reason.ResendDR},
), alike([]event{gotDT, gotAK, gotEA},
	row{each, open, nil, do(transfer), open, reason.None},
	row{each, openWR, nil, do(blamePeer, tdisInd, stopTWR, sendDR), closing, reason.NoResync},
	row{each, closing, nil, nil, closing, reason.Closing},
	row{each, closingWR, nil, do(stopTWR, sendDR), closing, reason.NoResync},
), alike([]event{tdtReq, texReq},
	row{each, open, nil, do(store, transfer), open, reason.StoredForResync},
	row{each, openR, nil, do(store, transfer), openR, reason.StoredForResync},
	row{each, openWR, nil, do(store, transfer), openWR, reason.StoredForResync},
))
