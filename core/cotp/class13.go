package cotp

import "example.com/tpdu-explorer/core/internal/reason"

// tableA10 is the table of classes 1 and 3, in its three printed parts. Most of its predicates and actions are in
// resynchronization.go. The printed table has one branch for opening a network connection (P1) and one for waiting for
// one that is opening (P2), and they are one row here. Entering CLOSED stops every timer, and then freeze keeps the
// reference out of use where note 6 of table A.9 asks for that. A row after a comment marked * differs from the
// printed table.
var tableA10 = newTable("A.10", responderRows, initiatorRows, openRows)

// responderRows cover the responder until its CC is acknowledged.
var responderRows = []row{
	{tdisReq, wftresp, nil, do{sendRefusal}, closed, &reason.UserRefuses},
	{tdisReq, wftrespWR, nil, do{storeRelease}, wbclWR, &reason.ReleaseLater},
	{tdisReq, wboc, nil, do{sendDR}, closingBOC, &reason.Release},
	{tdisReq, wbocWR, nil, do{storeRelease}, closingBOCWR, &reason.ReleaseLater},

	{tconResp, wftresp, nil, do{recordResponse, giveCredit, sendCC}, wboc, &reason.Accept},
	{tconResp, wftrespWR, nil, do{recordResponse, giveCredit}, wbocWR, &reason.AcceptLater},

	{gotCR, closed, when{not(acceptable)}, do{sendRefusal}, closed, &reason.None},
	{gotCR, closed, nil, do{recordCR, tconInd}, wftresp, &reason.Called},
	{gotCR, wftresp, when{prefers4}, nil, wftresp, &reason.DuplicateCR},
	{gotCR, wftrespWR, nil, do{stopTWR}, wftresp, &reason.ResumeCall},
	{gotCR, wbclWR, nil, do{sendRefusal}, closed, &reason.RefuseNow},
	{gotCR, wboc, when{prefers4}, nil, wboc, &reason.DuplicateCR},
	{gotCR, wbocWR, nil, do{stopTWR, sendCC, resendAll}, wboc, &reason.ResendCC},
	{gotCR, closingBOC, when{prefers4}, nil, closingBOC, &reason.DuplicateCR},
	{gotCR, closingBOCWR, nil, do{sendRefusal}, closed, &reason.RefuseNow},

	{gotDR, closed, nil, do{sendDC}, closed, &reason.StrayDR},
	{gotDR, wftresp, nil, do{tdisInd, sendDC}, closed, &reason.Released},
	{gotDR, wboc, nil, do{tdisInd, sendDC, freeze}, closed, &reason.Released},
	// * The reference is frozen, since 6.18.2.2 makes no exception for this case.
	{gotDR, wbocWR, nil, do{tdisInd, sendDC, freeze}, closed, &reason.Released},
	{gotDR, closingBOC, nil, do{freeze}, closed, &reason.CrossedDR},
	{gotDR, closingBOCWR, nil, do{sendDC, freeze}, closed, &reason.CrossedDRAfterFailure},

	{gotDC, closingBOC, nil, nil, closed, &reason.ReleaseConfirmed},
	{gotDC, closingBOCWR, nil, nil, closed, &reason.NoResync},

	{twrTimer, wftrespWR, nil, do{tdisInd}, closed, &reason.TWRExpired},
	{twrTimer, wbclWR, nil, nil, closed, &reason.TWRExpired},
	{twrTimer, wbocWR, nil, do{tdisInd}, closed, &reason.TWRExpired},
	{twrTimer, closingBOCWR, nil, nil, closed, &reason.TWRExpired},

	{tdtReq, wboc, nil, do{store, transfer}, wboc, &reason.Data},
	{texReq, wboc, nil, do{store, transfer}, wboc, &reason.Expedite},

	// * A DR is sent in place of the printed DC, since the next state waits for a DC.
	{gotER, wboc, nil, do{tdisInd, sendDR}, closingBOC, &reason.Rejected},
	{gotER, closingBOC, nil, do{freeze}, closed, &reason.RejectedWhileClosing},

	// * A confirmation of receipt acknowledges the CC (table 5).
	{nackInd, wboc, nil, do{recordReceipt, transfer, updateCredit}, open, &reason.CCAcknowledged},
	// * It does so during a release too.
	{nackInd, closingBOC, nil, nil, closing, &reason.CCAcknowledgedWhileClosing},

	{nrstInd | ndisInd, wftresp, nil, do{startTWR}, wftrespWR, &reason.AwaitResync},
	{nrstInd | ndisInd, wftrespWR, nil, nil, wftrespWR, &reason.AwaitResync},
	{nrstInd | ndisInd, wbclWR, nil, nil, wbclWR, &reason.AwaitResync},
	{nrstInd | ndisInd, wboc, nil, do{startTWR}, wbocWR, &reason.AwaitResync},
	{nrstInd | ndisInd, wbocWR, nil, nil, wbocWR, &reason.AwaitResync},
	{nrstInd | ndisInd, closingBOC, nil, do{startTWR}, closingBOCWR, &reason.AwaitResync},
	{nrstInd | ndisInd, closingBOCWR, nil, nil, closingBOCWR, &reason.AwaitResync},

	{gotRJ | gotED, wboc, nil, do{transfer, updateCredit}, open, &reason.CCAcknowledged},
	{gotRJ | gotED, wbocWR, nil, do{stopTWR, resynchronize, transfer}, open, &reason.AnswerResync},
	{gotRJ | gotED, closingBOC, nil, nil, closing, &reason.Closing},
	{gotRJ | gotED, closingBOCWR, nil, do{stopTWR, sendDR}, closing, &reason.ResendDR},

	{gotDT | gotAK | gotEA, wboc, nil, do{transfer, updateCredit}, open, &reason.CCAcknowledged},
	{gotDT | gotAK | gotEA, closingBOC, nil, nil, closing, &reason.Closing},
	{gotDT | gotAK | gotEA, closingBOCWR, nil, do{stopTWR, sendDR}, closing, &reason.NoResync},

	{tdtReq | texReq, wbocWR, nil, do{store, transfer}, wbocWR, &reason.StoredForResync},

	{gotRJ | gotED | gotDC | gotDT | gotAK | gotEA | gotER, closed, nil, nil, closed, &reason.Stray},
}

// initiatorRows cover the initiator until the CC has come.
var initiatorRows = []row{
	{tconReq, closed, when{not(acceptable)}, do{tdisInd}, closed, &reason.None},
	{tconReq, closed, when{networkReady}, do{assign, giveCredit, sendCR}, wfcc, &reason.Connect},
	{tconReq, closed, nil, do{assign, giveCredit}, wfnc, &reason.AwaitNetwork},

	{nconConf, wfnc, nil, do{sendCR}, wfcc, &reason.NetworkOpen},
	{nconConf, wfncR, nil, do{sendCR}, wfcc, &reason.NetworkOpen},
	{nconConf, wfccR, nil, do{sendCR}, wfcc, &reason.ResendCR},
	{nconConf, wbclR, nil, do{sendCR}, wbcl, &reason.ResendCR},

	{nrstInd, wfcc, when{afterTTR}, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{nrstInd, wfcc, nil, do{startTTR, sendCR}, wfcc, &reason.ResendCR},
	{nrstInd, wbcl, when{afterTTR}, do{freeze}, closed, &reason.TTRExpired},
	{nrstInd, wbcl, nil, do{startTTR, sendCR}, wbcl, &reason.ResendCR},

	// * With a TTR of zero there is no second try (6.12.4, note 1).
	{ndisInd, wfnc, when{afterTTR}, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{ndisInd, wfnc, when{networkReady}, do{startTTR, assign, sendCR}, wfcc, &reason.OtherNetworkOpen},
	{ndisInd, wfnc, nil, do{startTTR, assign}, wfncR, &reason.Reassign},
	{ndisInd, wfncR, when{networkReady}, do{assign, sendCR}, wfcc, &reason.OtherNetworkOpen},
	{ndisInd, wfncR, nil, do{assign}, wfncR, &reason.Reassign},
	{ndisInd, wfcc, when{afterTTR}, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{ndisInd, wfcc, when{networkReady}, do{startTTR, assign, sendCR}, wfcc, &reason.ResendCR},
	{ndisInd, wfcc, nil, do{startTTR, assign}, wfccR, &reason.Reassign},
	{ndisInd, wfccR, when{networkReady}, do{assign, sendCR}, wfcc, &reason.ResendCR},
	{ndisInd, wfccR, nil, do{assign}, wfccR, &reason.Reassign},
	{ndisInd, wbcl, when{afterTTR}, do{freeze}, closed, &reason.TTRExpired},
	{ndisInd, wbcl, when{abandons}, do{freeze}, closed, &reason.Abandon},
	{ndisInd, wbcl, when{networkReady}, do{startTTR, assign, sendCR}, wbcl, &reason.ResendCR},
	{ndisInd, wbcl, nil, do{startTTR, assign}, wbclR, &reason.Reassign},
	{ndisInd, wbclR, when{abandons}, do{freeze}, closed, &reason.Abandon},
	{ndisInd, wbclR, when{networkReady}, do{assign, sendCR}, wbcl, &reason.ResendCR},
	{ndisInd, wbclR, nil, do{assign}, wbclR, &reason.Reassign},

	{tdisReq, wfnc, nil, do{freeze}, closed, &reason.NoCRSent},
	{tdisReq, wfncR, nil, do{freeze}, closed, &reason.NoCRSent},
	{tdisReq, wfcc, nil, do{storeRelease}, wbcl, &reason.AwaitCC},
	{tdisReq, wfccR, when{abandons}, do{freeze}, closed, &reason.Abandon},
	{tdisReq, wfccR, nil, do{storeRelease}, wbclR, &reason.AwaitCC},

	// * A refusal whose SRC-REF is not zero gets a DC (6.7.1.5 d).
	{gotDR, wfcc, nil, do{tdisInd, sendDC}, closed, &reason.Refused},
	// * The same holds while a release waits for the CC.
	{gotDR, wbcl, nil, do{sendDC}, closed, &reason.Refused},

	{gotCC, closed, nil, do{rejectCC}, closed, &reason.StrayCC},
	{gotCC, wfcc, when{selectsOtherTable}, do{changeTable}, wfcc, &reason.OtherClass},
	// * A CC that is not acceptable is released. The printed table has no branch for it.
	{gotCC, wfcc, when{not(acceptable)}, do{tdisInd, stopTTR, recordRemote, sendDR}, closing, &reason.None},
	{gotCC, wfcc, nil, do{stopTTR, recordCC, tconConf, acknowledgeCC}, open, &reason.Confirmed},
	{gotCC, wbcl, when{selectsOtherTable}, do{changeTable}, wbcl, &reason.OtherClass},
	{gotCC, wbcl, nil, do{stopTTR, recordRemote, sendDR}, closing, &reason.ReleaseNow},

	{ttrTimer, wfncR, nil, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{ttrTimer, wfcc, nil, do{recordTTR}, wfcc, &reason.TTRExpiredAwaitingAnswer},
	{ttrTimer, wfccR, nil, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{ttrTimer, wbcl, nil, do{recordTTR}, wbcl, &reason.TTRExpiredAwaitingAnswer},
	{ttrTimer, wbclR, nil, do{freeze}, closed, &reason.TTRExpired},

	{gotER, wfcc, nil, do{tdisInd}, closed, &reason.CRRejected},
	{gotER, wbcl, nil, nil, closed, &reason.CRRejected},
}

// openRows cover both ends from then on.
var openRows = []row{
	{nconConf, openR, nil, do{resynchronize, transfer}, open, &reason.Resync},
	{nconConf, closingR, nil, do{sendDR}, closing, &reason.ResendDR},

	{tdisReq, open, when{passive}, do{storeRelease}, closing, &reason.ReleaseLater},
	{tdisReq, open, nil, do{sendDR}, closing, &reason.Release},
	{tdisReq, openR, nil, do{storeRelease}, closingR, &reason.ReleaseAfterReassignment},
	{tdisReq, openWR, nil, do{storeRelease}, closingWR, &reason.ReleaseLater},

	{nrstInd, open, when{isInitiator, afterTTR}, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{nrstInd, open, when{isInitiator}, do{startTTR, resynchronize, transfer}, open, &reason.Resync},
	{nrstInd, open, nil, do{startTWR, transfer}, open, &reason.AwaitResync},
	{nrstInd, closing, when{isInitiator, afterTTR}, do{freeze}, closed, &reason.TTRExpired},
	{nrstInd, closing, when{isInitiator}, do{startTTR, sendDR}, closing, &reason.ResendDR},
	{nrstInd, closing, nil, do{startTWR}, closing, &reason.AwaitResync},

	{ndisInd, open, when{isInitiator, afterTTR}, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{ndisInd, open, when{isInitiator, networkReady}, do{startTTR, assign, resynchronize, transfer}, open, &reason.Resync},
	{ndisInd, open, when{isInitiator}, do{startTTR, assign, transfer}, openR, &reason.Reassign},
	{ndisInd, open, nil, do{startTWR, transfer}, openWR, &reason.AwaitResync},
	{ndisInd, openR, when{networkReady}, do{assign, resynchronize, transfer}, open, &reason.Resync},
	{ndisInd, openR, nil, do{assign}, openR, &reason.Reassign},
	{ndisInd, closing, when{isInitiator, afterTTR}, do{freeze}, closed, &reason.TTRExpired},
	{ndisInd, closing, when{isInitiator, abandons}, do{freeze}, closed, &reason.Abandon},
	{ndisInd, closing, when{isInitiator, networkReady}, do{startTTR, assign, sendDR}, closing, &reason.ResendDR},
	{ndisInd, closing, when{isInitiator}, do{startTTR, assign}, closingR, &reason.Reassign},
	{ndisInd, closing, nil, do{startTWR}, closingWR, &reason.AwaitResync},
	{ndisInd, closingR, when{abandons}, do{freeze}, closed, &reason.Abandon},
	{ndisInd, closingR, when{networkReady}, do{assign, sendDR}, closing, &reason.ResendDR},
	{ndisInd, closingR, nil, do{assign}, closingR, &reason.Reassign},

	{twrTimer, open, nil, do{tdisInd}, closed, &reason.TWRExpired},
	{twrTimer, openWR, nil, do{tdisInd}, closed, &reason.TWRExpired},
	{twrTimer, closing, nil, nil, closed, &reason.TWRExpired},
	{twrTimer, closingWR, nil, nil, closed, &reason.TWRExpired},

	{gotDR, open, nil, do{tdisInd, sendDC, freeze}, closed, &reason.Released},
	{gotDR, openWR, nil, do{tdisInd, sendDC, freeze}, closed, &reason.Released},
	{gotDR, closing, when{passive}, do{sendDC, freeze}, closed, &reason.CrossedDRAfterFailure},
	{gotDR, closing, nil, do{freeze}, closed, &reason.CrossedDR},
	{gotDR, closingWR, nil, do{sendDC, freeze}, closed, &reason.CrossedDRAfterFailure},

	{gotDC, closing, when{passive}, nil, closed, &reason.NoResync},
	{gotDC, closing, nil, nil, closed, &reason.ReleaseConfirmed},
	{gotDC, closingWR, nil, nil, closed, &reason.NoResync},

	{ttrTimer, open, nil, do{recordTTR}, open, &reason.TTRExpiredAwaitingAnswer},
	{ttrTimer, openR, nil, do{tdisInd, freeze}, closed, &reason.TTRExpired},
	{ttrTimer, closing, nil, do{recordTTR}, closing, &reason.TTRExpiredAwaitingAnswer},
	{ttrTimer, closingR, nil, do{freeze}, closed, &reason.TTRExpired},

	{tdtReq, open, when{not(passive)}, do{store, transfer}, open, &reason.Data},
	{texReq, open, when{not(passive)}, do{store, transfer}, open, &reason.Expedite},

	// * TWR stops too, here and in the next row, as it does for any valid TPDU (6.14.4.2).
	{gotER, open, nil, do{tdisInd, stopTWR, sendDR}, closing, &reason.Rejected},
	{gotER, openWR, nil, do{tdisInd, stopTWR, sendDR}, closing, &reason.Rejected},
	{gotER, closing, nil, do{freeze}, closed, &reason.RejectedWhileClosing},
	{gotER, closingWR, nil, do{freeze}, closed, &reason.RejectedWhileClosing},

	// * A confirmation of receipt acknowledges DTs (table 5).
	{nackInd, open, nil, do{recordReceipt, transfer}, open, &reason.Receipt},

	{gotRJ | gotED, open, when{passive}, do{stopTWR, resynchronize, transfer}, open, &reason.AnswerResync},
	{gotRJ | gotED, open, nil, do{stopTTR, transfer}, open, &reason.None},
	{gotRJ | gotED, openWR, nil, do{stopTWR, resynchronize, transfer}, open, &reason.AnswerResync},
	{gotRJ | gotED, closing, when{passive}, do{stopTWR, sendDR}, closing, &reason.ResendDR},
	{gotRJ | gotED, closing, nil, do{stopTTR}, closing, &reason.Closing},
	{gotRJ | gotED, closingWR, nil, do{stopTWR, sendDR}, closing, &reason.ResendDR},

	{gotDT | gotAK | gotEA, open, nil, do{transfer}, open, &reason.None},
	{gotDT | gotAK | gotEA, openWR, nil, do{setErrorReason, tdisInd, stopTWR, sendDR}, closing, &reason.NoResync},
	{gotDT | gotAK | gotEA, closing, nil, nil, closing, &reason.Closing},
	{gotDT | gotAK | gotEA, closingWR, nil, do{stopTWR, sendDR}, closing, &reason.NoResync},

	{tdtReq | texReq, open, nil, do{store, transfer}, open, &reason.StoredForResync},
	{tdtReq | texReq, openR, nil, do{store, transfer}, openR, &reason.StoredForReassignment},
	{tdtReq | texReq, openWR, nil, do{store, transfer}, openWR, &reason.StoredForResync},
}
