package cotp

// Class 4 has one table for each network service. As in table E.4, they share all but a few rows.
// The numbers of tables A.12 and A.16 stand beside each action in actions.go.
// Rows marked * differ from the printed tables; docs/conformance.md says why.
var (
	tableA14 = newTable("A.14", class4OverCONS, class4Rows)
	tableA18 = newTable("A.18", class4OverCLNS, class4Rows)
)

var class4OverCLNS = []row{
	{tconReq, closed, when(acceptable), do(countUp, startT1, giveCredit, sendCR), wfcc, whyConnect},
}

// A TPDU adds its network connection to the set, which is [12], when it is associated.
var class4OverCONS = []row{
	{tconReq, closed, when(acceptable, networkReady), do(assign, countUp, startT1, giveCredit, sendCR), wfcc, whyConnect},
	{tconReq, closed, when(acceptable), do(assign, countUp, startT1, giveCredit), wfcc, whyAwaitNetwork},

	{tdisReq, wfcc, when(neverAsked), nil, closed, whyNeverAsked},

	{ndisInd, wfcc, when(assignable), do(assign, sendCR), wfcc, whyReassign4}, // *
	{ndisInd, wfcc, nil, do(tdisInd, freeze), refwait, whyNoNetwork},
	{ndisInd, wbcl, when(not(abandons), assignable), do(assign, sendCR), wbcl, whyReassign4},
	{ndisInd, wbcl, nil, do(freeze), refwait, whyAbandon},
	{ndisInd, open, when(stranded, assignable), do(assign, announce), open, whyReassign4},
	{ndisInd, open, nil, nil, open, whyCarryOn},
	{ndisInd, wftresp, nil, nil, wftresp, whyCarryOn},
	{ndisInd, akwait, nil, nil, akwait, whyCarryOn},
	{ndisInd, closing, when(abandons, unassigned), do(freeze), refwait, whyAbandon},
	{ndisInd, closing, when(stranded, assignable), do(assign, sendDR), closing, whyReassign4},
	{ndisInd, closing, nil, nil, closing, whyCarryOn},

	{nrstInd, wfcc, nil, nil, wfcc, whyResetIgnored},
	{nrstInd, wbcl, nil, nil, wbcl, whyResetIgnored},
	{nrstInd, open, nil, do(transfer), open, whyResetIgnored},
	{nrstInd, wftresp, nil, nil, wftresp, whyResetIgnored},
	{nrstInd, akwait, nil, nil, akwait, whyResetIgnored},
	{nrstInd, closing, nil, nil, closing, whyResetIgnored},

	{nconConf, wfcc, nil, do(startT1, sendCR), wfcc, whyNetworkOpen}, // *
	{nconConf, wbcl, nil, do(startT1, sendCR), wbcl, whyNetworkOpen}, // *
	{nconConf, open, nil, do(announce), open, whyAnnounce},
	{nconConf, wftresp, nil, nil, wftresp, whyNetworkConfirmed},
	{nconConf, akwait, nil, do(preferCurrent, repeatCC), akwait, whyAnnounce},
	{nconConf, closing, nil, do(preferCurrent, sendDR), closing, whyAnnounce},

	{newAssignment, open, when(assignable), do(assign, announce), open, whySplit},
	{newAssignment, wftresp, when(assignable), do(assign), wftresp, whySplit},
	{newAssignment, akwait, when(assignable, networkReady), do(assign, repeatCC), akwait, whySplit},
	{newAssignment, akwait, when(assignable), do(assign), akwait, whySplit},
	{newAssignment, closing, when(answered, networkReady), do(assign, sendDR), closing, whySplit},
	{newAssignment, closing, when(answered, assignable), do(assign), closing, whySplit},

	{gotCC, wfcc, when(ofOtherTable), do(changeTable), wfcc, whyOtherClass},
	{gotCC, wbcl, when(ofOtherTable), do(changeTable), wbcl, whyOtherClass},
	{gotCC, closing, when(not(answered), ofOtherTable), do(changeTable), wbcl, whyOtherClass},
}

var class4Rows = []row{
	{tconReq, closed, when(not(acceptable)), do(tdisInd), closed, reason{}},

	{tconResp, wftresp, nil, do(startT1, countZero, countUp, takeResponse, giveCredit, sendCC), akwait, whyAccept},

	{tdisReq, wfcc, when(patient), do(keepRelease), wbcl, whyAwaitCC},
	{tdisReq, wfcc, when(not(patient)), do(startT1, countZero, countUp, sendDR), closing, whyRelease},
	{tdisReq, open, nil, do(stopW, stopI, startT1, countZero, countUp, sendDR), closing, whyRelease},
	{tdisReq, wftresp, nil, do(freeze, sendRefusal), refwait, whyUserRefuses}, // *
	{tdisReq, akwait, nil, do(startT1, countZero, countUp, sendDR), closing, whyRelease},

	{tdtReq, open, nil, do(store, transfer), open, whyData},
	{tdtReq, akwait, nil, do(store), akwait, whyStored},
	{texReq, open, nil, do(store, transfer), open, whyExpedite},
	{texReq, akwait, nil, do(store), akwait, whyStored},

	{retransmissionTimer, wfcc, when(exhausted, patient), do(tdisInd, freeze), refwait, whyGiveUp},
	{retransmissionTimer, wfcc, when(exhausted, not(patient)), do(tdisInd, startT1, countZero, countUp, sendDR), closing, whyGiveUp},
	{retransmissionTimer, wfcc, when(not(exhausted)), do(countUp, startT1, sendCR), wfcc, whyRetransmit},
	{retransmissionTimer, wbcl, when(exhausted, patient), do(freeze), refwait, whyGiveUp},
	{retransmissionTimer, wbcl, when(exhausted, not(patient)), do(startT1, countZero, countUp, sendDR), closing, whyGiveUp},
	{retransmissionTimer, wbcl, when(not(exhausted)), do(countUp, startT1, sendCR), wbcl, whyRetransmit},
	{retransmissionTimer, open, when(exhausted), do(tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR), closing, whyGiveUp},
	{retransmissionTimer, open, when(not(exhausted)), do(retransmit), open, whyRetransmit},
	{retransmissionTimer, akwait, when(exhausted), do(tdisInd, startT1, countZero, countUp, sendDR), closing, whyGiveUp},
	{retransmissionTimer, akwait, when(not(exhausted)), do(countUp, startT1, sendCC), akwait, whyRetransmit},
	{retransmissionTimer, closing, when(exhausted), do(freeze), refwait, whyReleaseUnconfirmed},
	{retransmissionTimer, closing, when(not(exhausted)), do(countUp, startT1, sendDR), closing, whyRetransmit},

	{inactivityTimer, open, nil, do(tdisInd, stopW, startT1, countZero, countUp, sendDR), closing, whyInactive},

	{referenceTimer, refwait, nil, nil, closed, whyThawed},

	{gotCR, closed, when(not(acceptable)), do(sendRefusal), closed, reason{}},
	{gotCR, closed, when(acceptable), do(takeCR, tconInd), wftresp, whyCalled}, // *
	{gotCR, open, nil, do(startI), open, whyDuplicateCR},
	{gotCR, wftresp, nil, nil, wftresp, whyDuplicateCR},
	{gotCR, akwait, nil, do(repeatCC), akwait, whyRepeatCC},
	{gotCR, closing, nil, nil, closing, whyClosing},

	{gotCC, refwait, nil, do(rejectCC), refwait, whyStrayCC},
	{gotCC, closed, nil, do(rejectCC), closed, whyStrayCC},
	{gotCC, wfcc, when(acceptable), do(takeCC, tconConf, countZero, stopT1, startI, confirmCC), open, whyConfirmed},
	{gotCC, wfcc, when(not(acceptable)), do(tdisInd, takeReference, startT1, countZero, countUp, sendDR), closing, reason{}},
	{gotCC, wbcl, when(acceptable), do(takeCC, startT1, countZero, countUp, sendDR), closing, whyReleaseNow},
	{gotCC, wbcl, when(not(acceptable)), do(takeReference, startT1, countZero, countUp, sendDR), closing, whyReleaseNow}, // *
	{gotCC, open, nil, do(startI, confirmCC), open, whyDuplicateCC},
	{gotCC, closing, nil, nil, closing, whyClosing},

	{gotER, refwait, nil, nil, refwait, whyFrozen},
	{gotER, closed, nil, nil, closed, whyStray},
	{gotER, wfcc, nil, do(tdisInd, freeze), refwait, whyRejected},
	{gotER, wbcl, nil, do(freeze), refwait, whyRejected},
	{gotER, open, nil, do(tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR), closing, whyRejected},
	{gotER, akwait, nil, do(tdisInd, startT1, countZero, countUp, sendDR), closing, whyRejected},
	{gotER, closing, nil, do(freeze), refwait, whyRejected},

	{gotDR, refwait, nil, do(sendDC), refwait, whyStrayDR},
	{gotDR, closed, nil, do(sendDC), closed, whyStrayDR},
	{gotDR, wfcc, nil, do(tdisInd, freeze, sendDC), refwait, whyRefused},
	{gotDR, wbcl, nil, do(freeze, sendDC), refwait, whyRefused},
	{gotDR, open, nil, do(tdisInd, freeze, sendDC), refwait, whyReleased},
	{gotDR, wftresp, nil, do(tdisInd, freeze, sendDC), refwait, whyReleased}, // *
	{gotDR, akwait, nil, do(tdisInd, freeze, sendDC), refwait, whyReleased},
	{gotDR, closing, nil, do(freeze), refwait, whyCrossedDR},

	{gotDC, refwait, nil, nil, refwait, whyFrozen},
	{gotDC, closed, nil, nil, closed, whyStray},
	{gotDC, closing, nil, do(freeze), refwait, whyReleaseConfirmed},

	{gotEA, refwait, nil, nil, refwait, whyFrozen},
	{gotEA, closed, nil, nil, closed, whyStray},
	{gotEA, open, nil, do(startI, transfer), open, reason{}},
	{gotEA, closing, nil, nil, closing, whyClosing},

	{gotDT, refwait, nil, nil, refwait, whyFrozen},
	{gotDT, closed, nil, nil, closed, whyStray},
	{gotDT, open, nil, do(startI, transfer), open, reason{}},
	{gotDT, akwait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), open, whyEstablished}, // *
	{gotDT, closing, nil, nil, closing, whyClosing},

	{gotAK, refwait, nil, nil, refwait, whyFrozen},
	{gotAK, closed, nil, nil, closed, whyStray},
	{gotAK, open, nil, do(startI, transfer), open, reason{}},
	{gotAK, akwait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), open, whyEstablished}, // *
	{gotAK, closing, nil, nil, closing, whyClosing},

	{gotED, refwait, nil, nil, refwait, whyFrozen},
	{gotED, closed, nil, nil, closed, whyStray},
	{gotED, open, nil, do(startI, transfer), open, reason{}},
	{gotED, akwait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), open, whyEstablished}, // *
	{gotED, closing, nil, nil, closing, whyClosing},
}
