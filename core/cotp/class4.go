package cotp

import "example.com/tpdu-explorer/core/internal/reason"

// Class 4 has one table for each network service. As in table E.4, they share all but a few rows.
// The numbers of tables A.12 and A.16 stand beside each action in actions.go.
// Rows marked * differ from the printed tables; docs/conformance.md says why.
var (
	tableA14 = newTable("A.14", class4OverCONS, class4Rows)
	tableA18 = newTable("A.18", class4OverCLNS, class4Rows)
)

var class4OverCLNS = []row{
	{tconReq, closed, when(acceptable), do(countUp, startT1, giveCredit, sendCR), wfcc, reason.Connect},
}

// A TPDU adds its network connection to the set, which is [12], when it is associated.
var class4OverCONS = []row{
	{tconReq, closed, when(acceptable, networkReady), do(assign, countUp, startT1, giveCredit, sendCR), wfcc, reason.Connect},
	{tconReq, closed, when(acceptable), do(assign, countUp, startT1, giveCredit), wfcc, reason.AwaitNetwork},

	{tdisReq, wfcc, when(neverAsked), nil, closed, reason.NeverAsked},

	{ndisInd, wfcc, when(assignable), do(assign, sendCR), wfcc, reason.Reassign4}, // *
	{ndisInd, wfcc, nil, do(tdisInd, freeze), refwait, reason.NoNetwork},
	{ndisInd, wbcl, when(not(abandons), assignable), do(assign, sendCR), wbcl, reason.Reassign4},
	{ndisInd, wbcl, nil, do(freeze), refwait, reason.Abandon},
	{ndisInd, open, when(stranded, assignable), do(assign, announce), open, reason.Reassign4},
	{ndisInd, open, nil, nil, open, reason.CarryOn},
	{ndisInd, wftresp, nil, nil, wftresp, reason.CarryOn},
	{ndisInd, akwait, nil, nil, akwait, reason.CarryOn},
	{ndisInd, closing, when(abandons, unassigned), do(freeze), refwait, reason.Abandon},
	{ndisInd, closing, when(stranded, assignable), do(assign, sendDR), closing, reason.Reassign4},
	{ndisInd, closing, nil, nil, closing, reason.CarryOn},

	{nrstInd, wfcc, nil, nil, wfcc, reason.ResetIgnored},
	{nrstInd, wbcl, nil, nil, wbcl, reason.ResetIgnored},
	{nrstInd, open, nil, do(transfer), open, reason.ResetIgnored},
	{nrstInd, wftresp, nil, nil, wftresp, reason.ResetIgnored},
	{nrstInd, akwait, nil, nil, akwait, reason.ResetIgnored},
	{nrstInd, closing, nil, nil, closing, reason.ResetIgnored},

	{nconConf, wfcc, nil, do(startT1, sendCR), wfcc, reason.NetworkOpen}, // *
	{nconConf, wbcl, nil, do(startT1, sendCR), wbcl, reason.NetworkOpen}, // *
	{nconConf, open, nil, do(announce), open, reason.Announce},
	{nconConf, wftresp, nil, nil, wftresp, reason.NetworkConfirmed},
	{nconConf, akwait, nil, do(preferCurrent, repeatCC), akwait, reason.Announce},
	{nconConf, closing, nil, do(preferCurrent, sendDR), closing, reason.Announce},

	{newAssignment, open, when(assignable), do(assign, announce), open, reason.Split},
	{newAssignment, wftresp, when(assignable), do(assign), wftresp, reason.Split},
	{newAssignment, akwait, when(assignable, networkReady), do(assign, repeatCC), akwait, reason.Split},
	{newAssignment, akwait, when(assignable), do(assign), akwait, reason.Split},
	{newAssignment, closing, when(answered, networkReady), do(assign, sendDR), closing, reason.Split},
	{newAssignment, closing, when(answered, assignable), do(assign), closing, reason.Split},

	{gotCC, wfcc, when(ofOtherTable), do(changeTable), wfcc, reason.OtherClass},
	{gotCC, wbcl, when(ofOtherTable), do(changeTable), wbcl, reason.OtherClass},
	{gotCC, closing, when(not(answered), ofOtherTable), do(changeTable), wbcl, reason.OtherClass},
}

var class4Rows = []row{
	{tconReq, closed, when(not(acceptable)), do(tdisInd), closed, reason.None},

	{tconResp, wftresp, nil, do(startT1, countZero, countUp, takeResponse, giveCredit, sendCC), akwait, reason.Accept},

	{tdisReq, wfcc, when(patient), do(keepRelease), wbcl, reason.AwaitCC},
	{tdisReq, wfcc, when(not(patient)), do(startT1, countZero, countUp, sendDR), closing, reason.Release},
	{tdisReq, open, nil, do(stopW, stopI, startT1, countZero, countUp, sendDR), closing, reason.Release},
	{tdisReq, wftresp, nil, do(freeze, sendRefusal), refwait, reason.UserRefuses}, // *
	{tdisReq, akwait, nil, do(startT1, countZero, countUp, sendDR), closing, reason.Release},

	{tdtReq, open, nil, do(store, transfer), open, reason.Data},
	{tdtReq, akwait, nil, do(store), akwait, reason.Stored},
	{texReq, open, nil, do(store, transfer), open, reason.Expedite},
	{texReq, akwait, nil, do(store), akwait, reason.Stored},

	{retransmissionTimer, wfcc, when(exhausted, patient), do(tdisInd, freeze), refwait, reason.GiveUp},
	{retransmissionTimer, wfcc, when(exhausted, not(patient)), do(tdisInd, startT1, countZero, countUp, sendDR), closing, reason.GiveUp},
	{retransmissionTimer, wfcc, when(not(exhausted)), do(countUp, startT1, sendCR), wfcc, reason.Retransmit},
	{retransmissionTimer, wbcl, when(exhausted, patient), do(freeze), refwait, reason.GiveUp},
	{retransmissionTimer, wbcl, when(exhausted, not(patient)), do(startT1, countZero, countUp, sendDR), closing, reason.GiveUp},
	{retransmissionTimer, wbcl, when(not(exhausted)), do(countUp, startT1, sendCR), wbcl, reason.Retransmit},
	{retransmissionTimer, open, when(exhausted), do(tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR), closing, reason.GiveUp},
	{retransmissionTimer, open, when(not(exhausted)), do(retransmit), open, reason.Retransmit},
	{retransmissionTimer, akwait, when(exhausted), do(tdisInd, startT1, countZero, countUp, sendDR), closing, reason.GiveUp},
	{retransmissionTimer, akwait, when(not(exhausted)), do(countUp, startT1, sendCC), akwait, reason.Retransmit},
	{retransmissionTimer, closing, when(exhausted), do(freeze), refwait, reason.ReleaseUnconfirmed},
	{retransmissionTimer, closing, when(not(exhausted)), do(countUp, startT1, sendDR), closing, reason.Retransmit},

	{inactivityTimer, open, nil, do(tdisInd, stopW, startT1, countZero, countUp, sendDR), closing, reason.Inactive},

	{referenceTimer, refwait, nil, nil, closed, reason.Thawed},

	{gotCR, closed, when(not(acceptable)), do(sendRefusal), closed, reason.None},
	{gotCR, closed, when(acceptable), do(takeCR, tconInd), wftresp, reason.Called}, // *
	{gotCR, open, nil, do(startI), open, reason.DuplicateCR},
	{gotCR, wftresp, nil, nil, wftresp, reason.DuplicateCR},
	{gotCR, akwait, nil, do(repeatCC), akwait, reason.RepeatCC},
	{gotCR, closing, nil, nil, closing, reason.Closing},

	{gotCC, refwait, nil, do(rejectCC), refwait, reason.StrayCC},
	{gotCC, closed, nil, do(rejectCC), closed, reason.StrayCC},
	{gotCC, wfcc, when(acceptable), do(takeCC, tconConf, countZero, stopT1, startI, confirmCC), open, reason.Confirmed},
	{gotCC, wfcc, when(not(acceptable)), do(tdisInd, takeReference, startT1, countZero, countUp, sendDR), closing, reason.None},
	{gotCC, wbcl, when(acceptable), do(takeCC, startT1, countZero, countUp, sendDR), closing, reason.ReleaseNow},
	{gotCC, wbcl, when(not(acceptable)), do(takeReference, startT1, countZero, countUp, sendDR), closing, reason.ReleaseNow}, // *
	{gotCC, open, nil, do(startI, confirmCC), open, reason.DuplicateCC},
	{gotCC, closing, nil, nil, closing, reason.Closing},

	{gotER, refwait, nil, nil, refwait, reason.Frozen},
	{gotER, closed, nil, nil, closed, reason.Stray},
	{gotER, wfcc, nil, do(tdisInd, freeze), refwait, reason.Rejected},
	{gotER, wbcl, nil, do(freeze), refwait, reason.Rejected},
	{gotER, open, nil, do(tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR), closing, reason.Rejected},
	{gotER, akwait, nil, do(tdisInd, startT1, countZero, countUp, sendDR), closing, reason.Rejected},
	{gotER, closing, nil, do(freeze), refwait, reason.Rejected},

	{gotDR, refwait, nil, do(sendDC), refwait, reason.StrayDR},
	{gotDR, closed, nil, do(sendDC), closed, reason.StrayDR},
	{gotDR, wfcc, nil, do(tdisInd, freeze, sendDC), refwait, reason.Refused},
	{gotDR, wbcl, nil, do(freeze, sendDC), refwait, reason.Refused},
	{gotDR, open, nil, do(tdisInd, freeze, sendDC), refwait, reason.Released},
	{gotDR, wftresp, nil, do(tdisInd, freeze, sendDC), refwait, reason.Released}, // *
	{gotDR, akwait, nil, do(tdisInd, freeze, sendDC), refwait, reason.Released},
	{gotDR, closing, nil, do(freeze), refwait, reason.CrossedDR},

	{gotDC, refwait, nil, nil, refwait, reason.Frozen},
	{gotDC, closed, nil, nil, closed, reason.Stray},
	{gotDC, closing, nil, do(freeze), refwait, reason.ReleaseConfirmed},

	{gotEA, refwait, nil, nil, refwait, reason.Frozen},
	{gotEA, closed, nil, nil, closed, reason.Stray},
	{gotEA, open, nil, do(startI, transfer), open, reason.None},
	{gotEA, closing, nil, nil, closing, reason.Closing},

	{gotDT, refwait, nil, nil, refwait, reason.Frozen},
	{gotDT, closed, nil, nil, closed, reason.Stray},
	{gotDT, open, nil, do(startI, transfer), open, reason.None},
	{gotDT, akwait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), open, reason.Established}, // *
	{gotDT, closing, nil, nil, closing, reason.Closing},

	{gotAK, refwait, nil, nil, refwait, reason.Frozen},
	{gotAK, closed, nil, nil, closed, reason.Stray},
	{gotAK, open, nil, do(startI, transfer), open, reason.None},
	{gotAK, akwait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), open, reason.Established}, // *
	{gotAK, closing, nil, nil, closing, reason.Closing},

	{gotED, refwait, nil, nil, refwait, reason.Frozen},
	{gotED, closed, nil, nil, closed, reason.Stray},
	{gotED, open, nil, do(startI, transfer), open, reason.None},
	{gotED, akwait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), open, reason.Established}, // *
	{gotED, closing, nil, nil, closing, reason.Closing},
}
