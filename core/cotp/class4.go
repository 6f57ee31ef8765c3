package cotp

// class4 is table A.18, a branch a line, with the numbers of table A.16 beside each action in actions.go.
// Within a row the user is told before anything is sent, which the table leaves open.
// Rows marked * differ from the printed table; docs/conformance.md says why.
var class4 = newTable("A.18", []row{
	{tconReq, Closed, when(not(acceptable)), do(tdisInd), Closed, Why{}},
	{tconReq, Closed, when(acceptable), do(countUp, startT1, giveCredit, sendCR), WFCC, whyConnect},

	{tconResp, WFTResp, nil, do(startT1, countZero, countUp, takeResponse, giveCredit, sendCC), AKWait, whyAccept},

	{tdisReq, WFCC, when(patient), do(keepRelease), WBCL, whyAwaitCC},
	{tdisReq, WFCC, when(not(patient)), do(startT1, countZero, countUp, sendDR), Closing, whyRelease},
	{tdisReq, Open, nil, do(stopW, stopI, startT1, countZero, countUp, sendDR), Closing, whyRelease},
	{tdisReq, WFTResp, nil, do(freeze, sendRefusal), RefWait, whyUserRefuses}, // *
	{tdisReq, AKWait, nil, do(startT1, countZero, countUp, sendDR), Closing, whyRelease},

	{tdtReq, Open, nil, do(store, transfer), Open, whyData},
	{tdtReq, AKWait, nil, do(store), AKWait, whyStored},
	{texReq, Open, nil, do(store, transfer), Open, whyExpedite},
	{texReq, AKWait, nil, do(store), AKWait, whyStored},

	{retransmissionTimer, WFCC, when(exhausted, patient), do(tdisInd, freeze), RefWait, whyGiveUp},
	{retransmissionTimer, WFCC, when(exhausted, not(patient)), do(tdisInd, startT1, countZero, countUp, sendDR), Closing, whyGiveUp},
	{retransmissionTimer, WFCC, when(not(exhausted)), do(countUp, startT1, sendCR), WFCC, whyRetransmit},
	{retransmissionTimer, WBCL, when(exhausted, patient), do(freeze), RefWait, whyGiveUp},
	{retransmissionTimer, WBCL, when(exhausted, not(patient)), do(startT1, countZero, countUp, sendDR), Closing, whyGiveUp},
	{retransmissionTimer, WBCL, when(not(exhausted)), do(countUp, startT1, sendCR), WBCL, whyRetransmit},
	{retransmissionTimer, Open, when(exhausted), do(tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR), Closing, whyGiveUp},
	{retransmissionTimer, Open, when(not(exhausted)), do(retransmit), Open, whyRetransmit},
	{retransmissionTimer, AKWait, when(exhausted), do(tdisInd, startT1, countZero, countUp, sendDR), Closing, whyGiveUp},
	{retransmissionTimer, AKWait, when(not(exhausted)), do(countUp, startT1, sendCC), AKWait, whyRetransmit},
	{retransmissionTimer, Closing, when(exhausted), do(freeze), RefWait, whyReleaseUnconfirmed},
	{retransmissionTimer, Closing, when(not(exhausted)), do(countUp, startT1, sendDR), Closing, whyRetransmit},

	{inactivityTimer, Open, nil, do(tdisInd, stopW, startT1, countZero, countUp, sendDR), Closing, whyInactive},

	{referenceTimer, RefWait, nil, nil, Closed, whyThawed},

	{gotCR, Closed, when(not(acceptable)), do(sendRefusal), Closed, Why{}},
	{gotCR, Closed, when(acceptable), do(takeCR, tconInd), WFTResp, whyCalled}, // *
	{gotCR, Open, nil, do(startI), Open, whyDuplicateCR},
	{gotCR, WFTResp, nil, nil, WFTResp, whyDuplicateCR},
	{gotCR, AKWait, nil, do(repeatCC), AKWait, whyRepeatCC},
	{gotCR, Closing, nil, nil, Closing, whyClosing},

	{gotCC, RefWait, nil, do(rejectCC), RefWait, whyStrayCC},
	{gotCC, Closed, nil, do(rejectCC), Closed, whyStrayCC},
	{gotCC, WFCC, when(acceptable), do(takeCC, tconConf, countZero, stopT1, startI, confirmCC), Open, whyConfirmed},
	{gotCC, WFCC, when(not(acceptable)), do(tdisInd, takeReference, startT1, countZero, countUp, sendDR), Closing, Why{}},
	{gotCC, WBCL, when(acceptable), do(takeCC, startT1, countZero, countUp, sendDR), Closing, whyReleaseNow},
	{gotCC, WBCL, when(not(acceptable)), do(takeReference, startT1, countZero, countUp, sendDR), Closing, whyReleaseNow}, // *
	{gotCC, Open, nil, do(startI, confirmCC), Open, whyDuplicateCC},
	{gotCC, Closing, nil, nil, Closing, whyClosing},

	{gotER, RefWait, nil, nil, RefWait, whyFrozen},
	{gotER, Closed, nil, nil, Closed, whyStray},
	{gotER, WFCC, nil, do(tdisInd, freeze), RefWait, whyRejected},
	{gotER, WBCL, nil, do(freeze), RefWait, whyRejected},
	{gotER, Open, nil, do(tdisInd, stopW, stopI, startT1, countZero, countUp, sendDR), Closing, whyRejected},
	{gotER, AKWait, nil, do(tdisInd, startT1, countZero, countUp, sendDR), Closing, whyRejected},
	{gotER, Closing, nil, do(freeze), RefWait, whyRejected},

	{gotDR, RefWait, nil, do(sendDC), RefWait, whyStrayDR},
	{gotDR, Closed, nil, do(sendDC), Closed, whyStrayDR},
	{gotDR, WFCC, nil, do(tdisInd, freeze, sendDC), RefWait, whyRefused},
	{gotDR, WBCL, nil, do(freeze, sendDC), RefWait, whyRefused},
	{gotDR, Open, nil, do(tdisInd, freeze, sendDC), RefWait, whyReleased},
	{gotDR, WFTResp, nil, do(tdisInd, freeze, sendDC), RefWait, whyReleased}, // *
	{gotDR, AKWait, nil, do(tdisInd, freeze, sendDC), RefWait, whyReleased},
	{gotDR, Closing, nil, do(freeze), RefWait, whyCrossedDR},

	{gotDC, RefWait, nil, nil, RefWait, whyFrozen},
	{gotDC, Closed, nil, nil, Closed, whyStray},
	{gotDC, Closing, nil, do(freeze), RefWait, whyReleaseConfirmed},

	{gotEA, RefWait, nil, nil, RefWait, whyFrozen},
	{gotEA, Closed, nil, nil, Closed, whyStray},
	{gotEA, Open, nil, do(startI, transfer), Open, Why{}},
	{gotEA, Closing, nil, nil, Closing, whyClosing},

	{gotDT, RefWait, nil, nil, RefWait, whyFrozen},
	{gotDT, Closed, nil, nil, Closed, whyStray},
	{gotDT, Open, nil, do(startI, transfer), Open, Why{}},
	{gotDT, AKWait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), Open, whyEstablished}, // *
	{gotDT, Closing, nil, nil, Closing, whyClosing},

	{gotAK, RefWait, nil, nil, RefWait, whyFrozen},
	{gotAK, Closed, nil, nil, Closed, whyStray},
	{gotAK, Open, nil, do(startI, transfer), Open, Why{}},
	{gotAK, AKWait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), Open, whyEstablished}, // *
	{gotAK, Closing, nil, nil, Closing, whyClosing},

	{gotED, RefWait, nil, nil, RefWait, whyFrozen},
	{gotED, Closed, nil, nil, Closed, whyStray},
	{gotED, Open, nil, do(startI, transfer), Open, Why{}},
	{gotED, AKWait, nil, do(countZero, stopT1, startW, startI, transfer, topUpCredit), Open, whyEstablished}, // *
	{gotED, Closing, nil, nil, Closing, whyClosing},
})
