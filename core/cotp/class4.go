package cotp

import "example.com/tpdu-explorer/core/internal/reason"

// Class 4 has one table for each network service. As in table E.4, they share all but a few rows. The comment on each
// predicate and action gives its number in tables A.11 and A.12, which tables A.15 and A.16 keep for CLNS.
// A row after a comment marked * differs from the printed tables.
var (
	tableA14 = newTable("A.14", class4RowsOverCONS, class4Rows)
	tableA18 = newTable("A.18", class4RowsOverCLNS, class4Rows)
)

var class4RowsOverCLNS = []row{
	{tconReq, closed, when{acceptable}, do{countUp, startT1, giveCredit, sendCR}, wfcc, &reason.Connect},

	// * After a DR only a DR or DC is taken (6.7.2.4). The printed table lets an ER end the release, as over CONS.
	{gotER, closing, nil, nil, closing, &reason.Closing},
}

// The printed cells for a TPDU add its network connection to the set ([12]). Here association has done that already.
var class4RowsOverCONS = []row{
	{tconReq, closed, when{acceptable, networkReady}, do{assign, countUp, startT1, giveCredit, sendCR}, wfcc, &reason.Connect},
	{tconReq, closed, when{acceptable}, do{assign, countUp, startT1, giveCredit}, wfcc, &reason.AwaitNetwork},

	{tdisReq, wfcc, when{noCRSent}, nil, closed, &reason.NoCRSent},

	// * The CR goes at once if another network connection is open, so that the peer learns of it (note 6 of table A.13).
	{ndisInd, wfcc, when{assignable}, do{assign, sendCR}, wfcc, &reason.Reassign4},
	{ndisInd, wfcc, nil, do{tdisInd, freeze}, refwait, &reason.NoNetwork},
	{ndisInd, wbcl, when{not(abandons), assignable}, do{assign, sendCR}, wbcl, &reason.Reassign4},
	{ndisInd, wbcl, nil, do{freeze}, refwait, &reason.Abandon},
	{ndisInd, open, when{mustReassign, assignable}, do{assign, announceAssignment}, open, &reason.Reassign4},
	{ndisInd, open, nil, nil, open, &reason.DisconnectTolerated},
	{ndisInd, wftresp, nil, nil, wftresp, &reason.DisconnectTolerated},
	{ndisInd, akwait, nil, nil, akwait, &reason.DisconnectTolerated},
	{ndisInd, closing, when{abandons, unassigned}, do{freeze}, refwait, &reason.Abandon},
	{ndisInd, closing, when{mustReassign, assignable}, do{assign, sendDR}, closing, &reason.Reassign4},
	{ndisInd, closing, nil, nil, closing, &reason.DisconnectTolerated},

	{nrstInd, wfcc, nil, nil, wfcc, &reason.ResetIgnored},
	{nrstInd, wbcl, nil, nil, wbcl, &reason.ResetIgnored},
	{nrstInd, open, nil, do{transfer}, open, &reason.ResetIgnored},
	{nrstInd, wftresp, nil, nil, wftresp, &reason.ResetIgnored},
	{nrstInd, akwait, nil, nil, akwait, &reason.ResetIgnored},
	{nrstInd, closing, nil, nil, closing, &reason.ResetIgnored},

	// * T1 starts afresh, or it would run out just after the CR has left.
	{nconConf, wfcc, nil, do{startT1, sendCR}, wfcc, &reason.NetworkOpen},
	// * The same holds while a release waits for the CC.
	{nconConf, wbcl, nil, do{startT1, sendCR}, wbcl, &reason.NetworkOpen},
	{nconConf, open, nil, do{announceAssignment}, open, &reason.Announce},
	{nconConf, wftresp, nil, nil, wftresp, &reason.NetworkConfirmed},
	{nconConf, akwait, nil, do{preferCurrent, repeatCC}, akwait, &reason.Announce},
	{nconConf, closing, nil, do{preferCurrent, sendDR}, closing, &reason.Announce},

	{newAssignment, open, when{assignable}, do{assign, announceAssignment}, open, &reason.Split},
	{newAssignment, wftresp, when{assignable}, do{assign}, wftresp, &reason.Split},
	{newAssignment, akwait, when{assignable, networkReady}, do{assign, repeatCC}, akwait, &reason.Split},
	{newAssignment, akwait, when{assignable}, do{assign}, akwait, &reason.Split},
	{newAssignment, closing, when{remoteKnown, networkReady}, do{assign, sendDR}, closing, &reason.Split},
	{newAssignment, closing, when{remoteKnown, assignable}, do{assign}, closing, &reason.Split},

	{gotCC, wfcc, when{selectsOtherTable}, do{changeTable}, wfcc, &reason.OtherClass},
	{gotCC, wbcl, when{selectsOtherTable}, do{changeTable}, wbcl, &reason.OtherClass},
	{gotCC, closing, when{not(remoteKnown), selectsOtherTable}, do{changeTable}, wbcl, &reason.OtherClass},

	{gotER, closing, nil, do{freeze}, refwait, &reason.RejectedWhileClosing},
}

var class4Rows = []row{
	{tconReq, closed, when{not(acceptable)}, do{tdisInd}, closed, &reason.None},

	{tconResp, wftresp, nil, do{startT1, countZero, countUp, recordResponse, giveCredit, sendCC}, akwait, &reason.Accept},

	{tdisReq, wfcc, when{waitsForCC}, do{storeRelease}, wbcl, &reason.AwaitCC},
	{tdisReq, wfcc, when{not(waitsForCC)}, do{startT1, countZero, countUp, sendDR}, closing, &reason.Release},
	{tdisReq, open, nil, do{stopW, stopI, startT1, countZero, countUp, sendDR}, closing, &reason.Release},
	// * The reference is frozen, as class 4 freezes every one that was in use (6.18.2.3).
	{tdisReq, wftresp, nil, do{freeze, sendRefusal}, refwait, &reason.UserRefuses},
	{tdisReq, akwait, nil, do{startT1, countZero, countUp, sendDR}, closing, &reason.Release},

	{tdtReq, open, nil, do{store, transfer}, open, &reason.Data},
	{tdtReq, akwait, nil, do{store}, akwait, &reason.Stored},
	{texReq, open, nil, do{store, transfer}, open, &reason.Expedite},
	{texReq, akwait, nil, do{store}, akwait, &reason.Stored},

	{retransmissionTimer, wfcc, when{exhausted, waitsForCC}, do{tdisInd, freeze}, refwait, &reason.GiveUp},
	{retransmissionTimer, wfcc, when{exhausted, not(waitsForCC)}, do{tdisInd, startT1, countZero, countUp, sendDR}, closing, &reason.GiveUp},
	{retransmissionTimer, wfcc, when{not(exhausted)}, do{countUp, startT1, sendCR}, wfcc, &reason.Retransmit},
	{retransmissionTimer, wbcl, when{exhausted, waitsForCC}, do{freeze}, refwait, &reason.GiveUp},
	{retransmissionTimer, wbcl, when{exhausted, not(waitsForCC)}, do{startT1, countZero, countUp, sendDR}, closing, &reason.GiveUp},
	{retransmissionTimer, wbcl, when{not(exhausted)}, do{countUp, startT1, sendCR}, wbcl, &reason.Retransmit},
	{retransmissionTimer, open, when{exhausted}, do{tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR}, closing, &reason.GiveUp},
	{retransmissionTimer, open, when{not(exhausted)}, do{retransmit}, open, &reason.Retransmit},
	{retransmissionTimer, akwait, when{exhausted}, do{tdisInd, startT1, countZero, countUp, sendDR}, closing, &reason.GiveUp},
	{retransmissionTimer, akwait, when{not(exhausted)}, do{countUp, startT1, sendCC}, akwait, &reason.Retransmit},
	{retransmissionTimer, closing, when{exhausted}, do{freeze}, refwait, &reason.ReleaseUnconfirmed},
	{retransmissionTimer, closing, when{not(exhausted)}, do{countUp, startT1, sendDR}, closing, &reason.Retransmit},

	{inactivityTimer, open, nil, do{tdisInd, stopW, startT1, countZero, countUp, sendDR}, closing, &reason.Inactive},

	{referenceTimer, refwait, nil, nil, closed, &reason.Thawed},

	{gotCR, closed, when{not(acceptable)}, do{sendRefusal}, closed, &reason.None},
	// * No T1 is started, since WFTRESP has no cell for it.
	{gotCR, closed, when{acceptable}, do{recordCR, tconInd}, wftresp, &reason.Called},
	{gotCR, open, nil, do{startI}, open, &reason.DuplicateCR},
	{gotCR, wftresp, nil, nil, wftresp, &reason.DuplicateCR},
	{gotCR, akwait, nil, do{repeatCC}, akwait, &reason.RepeatCC},
	{gotCR, closing, nil, nil, closing, &reason.Closing},

	{gotCC, refwait, nil, do{rejectCC}, refwait, &reason.StrayCC},
	{gotCC, closed, nil, do{rejectCC}, closed, &reason.StrayCC},
	{gotCC, wfcc, when{acceptable}, do{recordCC, tconConf, countZero, stopT1, startI, completeHandshake}, open, &reason.Confirmed},
	{gotCC, wfcc, when{not(acceptable)}, do{tdisInd, recordRemote, startT1, countZero, countUp, sendDR}, closing, &reason.None},
	{gotCC, wbcl, when{acceptable}, do{recordCC, startT1, countZero, countUp, sendDR}, closing, &reason.ReleaseNow},
	// * A CC that is not acceptable is released too. Table A.18 has no branch for it.
	{gotCC, wbcl, when{not(acceptable)}, do{recordRemote, startT1, countZero, countUp, sendDR}, closing, &reason.ReleaseNow},
	{gotCC, open, nil, do{startI, completeHandshake}, open, &reason.DuplicateCC},
	{gotCC, closing, nil, nil, closing, &reason.Closing},

	{gotER, refwait, nil, nil, refwait, &reason.Frozen},
	{gotER, closed, nil, nil, closed, &reason.Stray},
	{gotER, wfcc, nil, do{tdisInd, freeze}, refwait, &reason.CRRejected},
	{gotER, wbcl, nil, do{freeze}, refwait, &reason.CRRejected},
	{gotER, open, nil, do{tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR}, closing, &reason.Rejected},
	{gotER, akwait, nil, do{tdisInd, startT1, countZero, countUp, sendDR}, closing, &reason.Rejected},

	{gotDR, refwait, nil, do{sendDC}, refwait, &reason.StrayDR},
	{gotDR, closed, nil, do{sendDC}, closed, &reason.StrayDR},
	{gotDR, wfcc, nil, do{tdisInd, freeze, sendDC}, refwait, &reason.Refused},
	{gotDR, wbcl, nil, do{freeze, sendDC}, refwait, &reason.Refused},
	{gotDR, open, nil, do{tdisInd, freeze, sendDC}, refwait, &reason.Released},
	// * The reference is frozen, as class 4 freezes every one that was in use (6.18.2.3).
	{gotDR, wftresp, nil, do{tdisInd, freeze, sendDC}, refwait, &reason.Released},
	{gotDR, akwait, nil, do{tdisInd, freeze, sendDC}, refwait, &reason.Released},
	{gotDR, closing, nil, do{freeze}, refwait, &reason.CrossedDR},

	{gotDC, refwait, nil, nil, refwait, &reason.Frozen},
	{gotDC, closed, nil, nil, closed, &reason.Stray},
	{gotDC, closing, nil, do{freeze}, refwait, &reason.ReleaseConfirmed},

	{gotEA, refwait, nil, nil, refwait, &reason.Frozen},
	{gotEA, closed, nil, nil, closed, &reason.Stray},
	{gotEA, open, nil, do{startI, transfer}, open, &reason.None},
	{gotEA, closing, nil, nil, closing, &reason.Closing},

	{gotDT, refwait, nil, nil, refwait, &reason.Frozen},
	{gotDT, closed, nil, nil, closed, &reason.Stray},
	{gotDT, open, nil, do{startI, transfer}, open, &reason.None},
	// * AKWAIT also stops T1 and starts W, or the CC would be sent again and an idle peer would time out.
	{gotDT, akwait, nil, do{countZero, stopT1, startW, startI, transfer, updateCredit}, open, &reason.Established},
	{gotDT, closing, nil, nil, closing, &reason.Closing},

	{gotAK, refwait, nil, nil, refwait, &reason.Frozen},
	{gotAK, closed, nil, nil, closed, &reason.Stray},
	{gotAK, open, nil, do{startI, transfer}, open, &reason.None},
	// * AKWAIT also stops T1 and starts W, or the CC would be sent again and an idle peer would time out.
	{gotAK, akwait, nil, do{countZero, stopT1, startW, startI, transfer, updateCredit}, open, &reason.Established},
	{gotAK, closing, nil, nil, closing, &reason.Closing},

	{gotED, refwait, nil, nil, refwait, &reason.Frozen},
	{gotED, closed, nil, nil, closed, &reason.Stray},
	{gotED, open, nil, do{startI, transfer}, open, &reason.None},
	// * AKWAIT also stops T1 and starts W, or the CC would be sent again and an idle peer would time out.
	{gotED, akwait, nil, do{countZero, stopT1, startW, startI, transfer, updateCredit}, open, &reason.Established},
	{gotED, closing, nil, nil, closing, &reason.Closing},
}
