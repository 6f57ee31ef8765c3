package cotp

import "slices"

// tableA10 is the table of classes 1 and 3, in its three printed parts. The actions of table A.8 are in resynchronization.go.
// The printed branches P1 and P2, which open a network connection or wait for one that is opening, are one row here.
// Entering CLOSED stops every timer, and freeze is note 6.
// Rows marked * differ from the printed table; docs/conformance.md says why.
var tableA10 = newTable("A.10", responderRows, initiatorRows, openRows)

var responderRows = slices.Concat([]row{
	{tdisReq, wftresp, nil, do(sendRefusal), closed, whyUserRefuses},
	{tdisReq, wftrespWR, nil, do(keepRelease), wbclWR, whyReleaseLater},
	{tdisReq, wboc, nil, do(sendDR), closingBOC, whyRelease},
	{tdisReq, wbocWR, nil, do(keepRelease), closingBOCWR, whyReleaseLater},

	{tconResp, wftresp, nil, do(takeResponse, giveCredit, sendCC), wboc, whyAccept},
	{tconResp, wftrespWR, nil, do(takeResponse, giveCredit), wbocWR, whyAcceptLater},

	{gotCR, closed, when(not(acceptable)), do(sendRefusal), closed, reason{}},
	{gotCR, closed, nil, do(takeCR, tconInd), wftresp, whyCalled},
	{gotCR, wftresp, when(prefers4), nil, wftresp, whyDuplicateCR},
	{gotCR, wftrespWR, nil, do(stopTWR), wftresp, whyResumeCall},
	{gotCR, wbclWR, nil, do(sendRefusal), closed, whyRefuseNow},
	{gotCR, wboc, when(prefers4), nil, wboc, whyDuplicateCR},
	{gotCR, wbocWR, nil, do(stopTWR, sendCC, startOver), wboc, whyResendCC},
	{gotCR, closingBOC, when(prefers4), nil, closingBOC, whyDuplicateCR},
	{gotCR, closingBOCWR, nil, do(sendRefusal), closed, whyRefuseNow},

	{gotDR, closed, nil, do(sendDC), closed, whyStrayDR},
	{gotDR, wftresp, nil, do(tdisInd, sendDC), closed, whyReleased},
	{gotDR, wboc, nil, do(tdisInd, sendDC, freeze), closed, whyReleased},
	{gotDR, wbocWR, nil, do(tdisInd, sendDC, freeze), closed, whyReleased}, // *
	{gotDR, closingBOC, nil, do(freeze), closed, whyCrossedDR},
	{gotDR, closingBOCWR, nil, do(sendDC, freeze), closed, whyCrossedDR},

	{gotDC, closingBOC, nil, nil, closed, whyReleaseConfirmed},
	{gotDC, closingBOCWR, nil, nil, closed, whyNoResync},

	{twrTimer, wftrespWR, nil, do(tdisInd), closed, whyWaitedInVain},
	{twrTimer, wbclWR, nil, nil, closed, whyWaitedInVain},
	{twrTimer, wbocWR, nil, do(tdisInd), closed, whyWaitedInVain},
	{twrTimer, closingBOCWR, nil, nil, closed, whyWaitedInVain},

	{tdtReq, wboc, nil, do(store, transfer), wboc, whyData},
	{texReq, wboc, nil, do(store, transfer), wboc, whyExpedite},

	{gotER, wboc, nil, do(tdisInd, sendDR), closingBOC, whyRejected}, // *
	{gotER, closingBOC, nil, do(freeze), closed, whyRejected},

	{nackInd, wboc, nil, do(takeReceipt, transfer, topUpCredit), open, whyCCAcknowledged}, // *
	{nackInd, closingBOC, nil, nil, closing, whyClosing},                                  // *
}, alike([]event{nrstInd, ndisInd},
	row{each, wftresp, nil, do(startTWR), wftrespWR, whyAwaitResync},
	row{each, wftrespWR, nil, nil, wftrespWR, whyAwaitResync},
	row{each, wbclWR, nil, nil, wbclWR, whyAwaitResync},
	row{each, wboc, nil, do(startTWR), wbocWR, whyAwaitResync},
	row{each, wbocWR, nil, nil, wbocWR, whyAwaitResync},
	row{each, closingBOC, nil, do(startTWR), closingBOCWR, whyAwaitResync},
	row{each, closingBOCWR, nil, nil, closingBOCWR, whyAwaitResync},
), alike([]event{gotRJ, gotED},
	row{each, wboc, nil, do(transfer, topUpCredit), open, whyCCAcknowledged},
	row{each, wbocWR, nil, do(stopTWR, resynchronize, transfer), open, whyAnswerResync},
	row{each, closingBOC, nil, nil, closing, whyClosing},
	row{each, closingBOCWR, nil, do(stopTWR, sendDR), closing, whyResendDR},
), alike([]event{gotDT, gotAK, gotEA},
	row{each, wboc, nil, do(transfer, topUpCredit), open, whyCCAcknowledged},
	row{each, closingBOC, nil, nil, closing, whyClosing},
	row{each, closingBOCWR, nil, do(stopTWR, sendDR), closing, whyNoResync},
), alike([]event{tdtReq, texReq},
	row{each, wbocWR, nil, do(store, transfer), wbocWR, whyStoredForResync},
), alike([]event{gotRJ, gotED, gotDC, gotDT, gotAK, gotEA, gotER},
	row{each, closed, nil, nil, closed, whyStray},
))

var initiatorRows = []row{
	{tconReq, closed, when(not(acceptable)), do(tdisInd), closed, reason{}},
	{tconReq, closed, when(networkReady), do(assign, giveCredit, sendCR), wfcc, whyConnect},
	{tconReq, closed, nil, do(assign, giveCredit), wfnc, whyAwaitNetwork},

	{nconConf, wfnc, nil, do(sendCR), wfcc, whyNetworkOpen},
	{nconConf, wfncR, nil, do(sendCR), wfcc, whyNetworkOpen},
	{nconConf, wfccR, nil, do(sendCR), wfcc, whyResendCR},
	{nconConf, wbclR, nil, do(sendCR), wbcl, whyResendCR},

	{nrstInd, wfcc, when(outOfTime), do(tdisInd, freeze), closed, whyOutOfTime},
	{nrstInd, wfcc, nil, do(startTTR, sendCR), wfcc, whyResendCR},
	{nrstInd, wbcl, when(outOfTime), do(freeze), closed, whyOutOfTime},
	{nrstInd, wbcl, nil, do(startTTR, sendCR), wbcl, whyResendCR},

	{ndisInd, wfnc, when(networkReady), do(startTTR, assign, sendCR), wfcc, whyConnect},
	{ndisInd, wfnc, nil, do(startTTR, assign), wfncR, whyReassign},
	{ndisInd, wfncR, when(networkReady), do(assign, sendCR), wfcc, whyConnect},
	{ndisInd, wfncR, nil, do(assign), wfncR, whyReassign},
	{ndisInd, wfcc, when(outOfTime), do(tdisInd, freeze), closed, whyOutOfTime},
	{ndisInd, wfcc, when(networkReady), do(startTTR, assign, sendCR), wfcc, whyResendCR},
	{ndisInd, wfcc, nil, do(startTTR, assign), wfccR, whyReassign},
	{ndisInd, wfccR, when(networkReady), do(assign, sendCR), wfcc, whyResendCR},
	{ndisInd, wfccR, nil, do(assign), wfccR, whyReassign},
	{ndisInd, wbcl, when(outOfTime), do(freeze), closed, whyOutOfTime},
	{ndisInd, wbcl, when(abandons), do(freeze), closed, whyAbandon},
	{ndisInd, wbcl, when(networkReady), do(startTTR, assign, sendCR), wbcl, whyResendCR},
	{ndisInd, wbcl, nil, do(startTTR, assign), wbclR, whyReassign},
	{ndisInd, wbclR, when(abandons), do(freeze), closed, whyAbandon},
	{ndisInd, wbclR, when(networkReady), do(assign, sendCR), wbcl, whyResendCR},
	{ndisInd, wbclR, nil, do(assign), wbclR, whyReassign},

	{tdisReq, wfnc, nil, do(freeze), closed, whyNeverAsked},
	{tdisReq, wfncR, nil, do(freeze), closed, whyNeverAsked},
	{tdisReq, wfcc, nil, do(keepRelease), wbcl, whyAwaitCC},
	{tdisReq, wfccR, when(abandons), do(freeze), closed, whyAbandon},
	{tdisReq, wfccR, nil, do(keepRelease), wbclR, whyAwaitCC},

	{gotDR, wfcc, nil, do(tdisInd, sendDC), closed, whyRefused}, // *
	{gotDR, wbcl, nil, do(sendDC), closed, whyRefused},          // *

	{gotCC, closed, nil, do(rejectCC), closed, whyStrayCC},
	{gotCC, wfcc, when(ofOtherTable), do(changeTable), wfcc, whyOtherClass},
	{gotCC, wfcc, when(not(acceptable)), do(tdisInd, stopTTR, takeReference, sendDR), closing, reason{}}, // *
	{gotCC, wfcc, nil, do(stopTTR, takeCC, tconConf, acknowledgeCC), open, whyConfirmed},
	{gotCC, wbcl, when(ofOtherTable), do(changeTable), wbcl, whyOtherClass},
	{gotCC, wbcl, nil, do(stopTTR, takeReference, sendDR), closing, whyReleaseNow},

	{ttrTimer, wfncR, nil, do(tdisInd, freeze), closed, whyOutOfTime},
	{ttrTimer, wfcc, nil, do(noteTTR), wfcc, whyLastChance},
	{ttrTimer, wfccR, nil, do(tdisInd, freeze), closed, whyOutOfTime},
	{ttrTimer, wbcl, nil, do(noteTTR), wbcl, whyLastChance},
	{ttrTimer, wbclR, nil, do(freeze), closed, whyOutOfTime},

	{gotER, wfcc, nil, do(tdisInd), closed, whyRejected},
	{gotER, wbcl, nil, nil, closed, whyRejected},
}

var openRows = slices.Concat([]row{
	{nconConf, openR, nil, do(resynchronize, transfer), open, whyResync},
	{nconConf, closingR, nil, do(sendDR), closing, whyResendDR},

	{tdisReq, open, when(passive), do(keepRelease), closing, whyReleaseLater},
	{tdisReq, open, nil, do(sendDR), closing, whyRelease},
	{tdisReq, openR, nil, do(keepRelease), closingR, whyReleaseLater},
	{tdisReq, openWR, nil, do(keepRelease), closingWR, whyReleaseLater},

	{nrstInd, open, when(initiates, outOfTime), do(tdisInd, freeze), closed, whyOutOfTime},
	{nrstInd, open, when(initiates), do(startTTR, resynchronize, transfer), open, whyResync},
	{nrstInd, open, nil, do(startTWR, transfer), open, whyAwaitResync},
	{nrstInd, closing, when(initiates, outOfTime), do(freeze), closed, whyOutOfTime},
	{nrstInd, closing, when(initiates), do(startTTR, sendDR), closing, whyResendDR},
	{nrstInd, closing, nil, do(startTWR), closing, whyAwaitResync},

	{ndisInd, open, when(initiates, outOfTime), do(tdisInd, freeze), closed, whyOutOfTime},
	{ndisInd, open, when(initiates, networkReady), do(startTTR, assign, resynchronize, transfer), open, whyResync},
	{ndisInd, open, when(initiates), do(startTTR, assign, transfer), openR, whyReassign},
	{ndisInd, open, nil, do(startTWR, transfer), openWR, whyAwaitResync},
	{ndisInd, openR, when(networkReady), do(assign, resynchronize, transfer), open, whyResync},
	{ndisInd, openR, nil, do(assign), openR, whyReassign},
	{ndisInd, closing, when(initiates, outOfTime), do(freeze), closed, whyOutOfTime},
	{ndisInd, closing, when(initiates, abandons), do(freeze), closed, whyAbandon},
	{ndisInd, closing, when(initiates, networkReady), do(startTTR, assign, sendDR), closing, whyResendDR},
	{ndisInd, closing, when(initiates), do(startTTR, assign), closingR, whyReassign},
	{ndisInd, closing, nil, do(startTWR), closingWR, whyAwaitResync},
	{ndisInd, closingR, when(abandons), do(freeze), closed, whyAbandon},
	{ndisInd, closingR, when(networkReady), do(assign, sendDR), closing, whyResendDR},
	{ndisInd, closingR, nil, do(assign), closingR, whyReassign},

	{twrTimer, open, nil, do(tdisInd), closed, whyWaitedInVain},
	{twrTimer, openWR, nil, do(tdisInd), closed, whyWaitedInVain},
	{twrTimer, closing, nil, nil, closed, whyWaitedInVain},
	{twrTimer, closingWR, nil, nil, closed, whyWaitedInVain},

	{gotDR, open, nil, do(tdisInd, sendDC, freeze), closed, whyReleased},
	{gotDR, openWR, nil, do(tdisInd, sendDC, freeze), closed, whyReleased},
	{gotDR, closing, when(passive), do(sendDC, freeze), closed, whyCrossedDR},
	{gotDR, closing, nil, do(freeze), closed, whyCrossedDR},
	{gotDR, closingWR, nil, do(sendDC, freeze), closed, whyCrossedDR},

	{gotDC, closing, when(passive), nil, closed, whyNoResync},
	{gotDC, closing, nil, nil, closed, whyReleaseConfirmed},
	{gotDC, closingWR, nil, nil, closed, whyNoResync},

	{ttrTimer, open, nil, do(noteTTR), open, whyLastChance},
	{ttrTimer, openR, nil, do(tdisInd, freeze), closed, whyOutOfTime},
	{ttrTimer, closing, nil, do(noteTTR), closing, whyLastChance},
	{ttrTimer, closingR, nil, do(freeze), closed, whyOutOfTime},

	{tdtReq, open, when(not(passive)), do(store, transfer), open, whyData},
	{texReq, open, when(not(passive)), do(store, transfer), open, whyExpedite},

	{gotER, open, nil, do(tdisInd, stopTWR, sendDR), closing, whyRejected},
	{gotER, openWR, nil, do(tdisInd, stopTWR, sendDR), closing, whyRejected},
	{gotER, closing, nil, do(freeze), closed, whyRejected},
	{gotER, closingWR, nil, do(freeze), closed, whyRejected},

	{nackInd, open, nil, do(takeReceipt, transfer), open, whyReceipt}, // *
}, alike([]event{gotRJ, gotED},
	row{each, open, when(passive), do(stopTWR, resynchronize, transfer), open, whyAnswerResync},
	row{each, open, nil, do(stopTTR, transfer), open, reason{}},
	row{each, openWR, nil, do(stopTWR, resynchronize, transfer), open, whyAnswerResync},
	row{each, closing, when(passive), do(stopTWR, sendDR), closing, whyResendDR},
	row{each, closing, nil, do(stopTTR), closing, whyClosing},
	row{each, closingWR, nil, do(stopTWR, sendDR), closing, whyResendDR},
), alike([]event{gotDT, gotAK, gotEA},
	row{each, open, nil, do(transfer), open, reason{}},
	row{each, openWR, nil, do(blamePeer, tdisInd, stopTWR, sendDR), closing, whyNoResync},
	row{each, closing, nil, nil, closing, whyClosing},
	row{each, closingWR, nil, do(stopTWR, sendDR), closing, whyNoResync},
), alike([]event{tdtReq, texReq},
	row{each, open, nil, do(store, transfer), open, whyStoredForResync},
	row{each, openR, nil, do(store, transfer), openR, whyStoredForResync},
	row{each, openWR, nil, do(store, transfer), openWR, whyStoredForResync},
))
