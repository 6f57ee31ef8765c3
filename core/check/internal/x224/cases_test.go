package x224_test

import (
	"fmt"
	"strings"

	"example.com/tpdu-explorer/core/internal/rule"
)

// A breachCase has a script that breaks one rule and no other, and one that comes near and breaks none. The two share
// all but the part in braces, which reads {breach|near miss}. The clause is read from the standard.
type breachCase struct {
	rule    *rule.Rule
	network string
	clause  string
	script  string
}

const (
	clns   = "network: {service: clns}"
	cons   = "network: {service: cons}"
	udCLNS = "protocol: x234"
	udCONS = "protocol: x234\nnetwork: {service: cons}"
)

const (
	// calls opens a network connection from A. The UN and NCM below may be its user data.
	calls = "A:N-CONNECT.request B:N-CONNECT.indication "
	un    = "03010100"
	ncmSA = "050200070101"
	ncmRA = "050200070102"
	ncmAA = "050200070103"
	// resets has the network reset that connection, and both entities respond.
	resets = " A:N-RESET.indication A:N-RESET.response B:N-RESET.indication B:N-RESET.response "
)

// users opens a connection of a class between two users.
func users(class int) string {
	return fmt.Sprint("A:T-CONNECT.request A>CR,class=", class, " B:T-CONNECT.indication B>CC A:T-CONNECT.confirm A>third ")
}

// dtsUpTo has A send the DTs from 0 to last, and B acknowledge each.
func dtsUpTo(last int) string {
	var script strings.Builder
	for n := range last + 1 {
		fmt.Fprintf(&script, " A>DT,n=%d B>AK,n=%d ", n, (n+1)%128)
	}
	return script.String()
}

var formatCases = []breachCase{
	{&rule.Decodable, cons, "13.2.1", "open0 A!hex={03f080|02f08001}"},
	{&rule.CorrectChecksum, clns, "6.17.3", "open4 A!DT{,damaged|}"},
	{&rule.CorrectChecksum, udCLNS, "6.4.3", "A!UD,sum{,damaged|}"},
	{&rule.UnusedBits, cons, "13.9.3", "open2 B!hex=04620001{80|00}"},
	{&rule.DataLength, cons, "13.8.5", "open2 A!ED,data={17|16}"},
	{&rule.ParameterLength, cons, "13.3.4", "A!hex={0ae00000000120c0020707|09e00000000120c00107}"},
	{&rule.ParameterValue, cons, "13.3.4 b", "A!CR,class=2,size={6|7}"},
	{&rule.KnownParameter, cons, "13.2.3", "open2 A!hex=0880000200018{0e1|0e0}00"},
	{&rule.OnlyParameters, cons, "13.2.3", "A!hex={0ee000000001000100080003000000|06e00000000100}"},
	{&rule.KnownReason, cons, "13.5.3", "open2 A!DR,reason={134|133}"},
	{&rule.NoEmptySegment, cons, "6.3.3", "open0 A!DT,data=0{,more|}"},
	{&rule.EDHasData, cons, "13.8.5", "open2 A!ED,data={0|1}"},
	{&rule.EDHasEOT, cons, "13.8.3", "open2 A!hex=04100002{00|80}01"},
	{&rule.UDSelectors, udCLNS, "7.2.4.1", "A!hex={0340c100|0540c100c200}01"},
	{&rule.KnownClass, cons, "13.3.3", "A!hex=06e000000001{50|30}"},
	{&rule.NonZeroReference, cons, "6.5.4 a", "A!CR,class=2,src={0|1}"},
	{&rule.NonZeroReference, clns, "6.5.5 a", "A!CR,class=4,src={0|1}"},
	{&rule.CRDestination, cons, "13.3.3", "A!CR,class=2,dst={1|0}"},
	{&rule.CRLength, cons, "13.3", "A!hex={80e00000000120c17800|7fe00000000120c177}" + strings.Repeat("00", 119)},
	{&rule.CRChecksum, clns, "13.3.4 f", "A!CR,class=4,options=2{,nosum|}"},
	{&rule.NoCreditWithoutFlowControl, cons, "13.3.3", "A!CR,cdt=1,class={1|2}"},
	{&rule.Class0ConnectData, cons, "13.3.5", "A!CR,data=1,class={0|1}"},
	{&rule.Class0Parameters, cons, "8.2.2", "A!CR,options=0,class={0|1}"},
	{&rule.Class0Size, cons, "13.3.4 b", "A!CR,class=0,size={12|11}"},
	{&rule.AgreedType, cons, "13.1", "open{2|3} B!RJ"},
	{&rule.AgreedOptions, cons, "13.7.3", "open3,options={0|0x20} A!DT,roa"},
	{&rule.AgreedFormat, cons, "13.2.2.1", "open2{|,extended} A!DT,extended"},
	{&rule.AgreedSize, cons, "6.5.4 j", "open2,size=7 A!DT,data={124|123}"},
	{&rule.AgreedSize, clns, "6.5.5 j", "open4 A!DT,data={120|119}"},
	{&rule.Class0Number, cons, "13.7.3", "open0 A!DT,n={1|0}"},
	{&rule.Class0DRData, cons, "13.5.5", "A>CR,class={0|2} B!DR,src=0,data=1"},
}

var connectCases = []breachCase{
	{&rule.Class4OverCLNS, clns, "6.5.5 i", "A!CR,class={2|4}"},
	{&rule.Class4OverCLNS, clns, "6.5.5 i", "A>CR,class=4 B!CC,class={2|4}"},
	{&rule.NoAlternativesOverCLNS, clns, "13.3.4 h", "A!CR,class=4{,alternative=2|}"},
	{&rule.ValidAlternatives, cons, "6.5.4 i", "A!CR,class=2,alternative={1|0}"},
	{&rule.FlowControlForOptions, cons, "6.5.4", "A!CR,class=2,noflow,options={1|0}"},
	{&rule.ParametersOfClass, cons, "13.3.4", "A>CR,class=4 B!CC,al=5,class={2|4}"},
	{&rule.OptionBit8, clns, "13.3.4 g", "A!CR,class=4,options={0x81|0x41}"},
	{&rule.AnnouncedTTR, cons, "6.12.4", "A!CR,class=3,ttr={121|120}"},
	{&rule.CROnce, cons, "6.5.4", "A!CR,class={2|4} A!CR"},
	{&rule.CROnce, cons, "6.14.4.1", calls + "A!CR,class=3 {|" + resets + "} A!CR"},
	{&rule.NoCROnOpenConnection, clns, "6.5.5 a", "open4 A!CR,src={1|3}"},
	{&rule.NoCROnOpenConnection, cons, "6.5.4 a", calls + "open3" + resets + "A!{CR|RJ}"},
	{&rule.FreeReference, cons, "6.5.4 a", "open2 A>CR,src=3 B!CC,dst=3,src={2|4}"},
	{&rule.FrozenReference, clns, "6.18.2.3", "open4 A>DR B>DC +{1999|2000}ms A!CR"},
	{&rule.FrozenReference, cons, "6.18.2.2", "open3 {B>DR A>DC|A>DR B>DC} A!CR"},
	{&rule.CCAnswersCR, cons, "6.5.4", "A>CR,class={2|4} B!CC B!CC"},
	{&rule.CCAnswersCR, cons, "6.5.4", calls + "A>CR,class=3 B!CC {|" + resets + "A>CR} B!CC"},
	{&rule.CCAnswersCR, clns, "6.5.5", "A>CR,class=4 {B!ER|} B!CC"},
	{&rule.CCDestination, cons, "6.5.4 a", "A>CR,class=0 B!CC,dst={7|1}"},
	{&rule.SelectFromOffer, cons, "6.5.4", "A>CR,class=3 B!CC,class={1|2}"},
	{&rule.SelectFromOffer, clns, "6.5.5", "A>CR,class=4,size=8 B!CC,size={9|8}"},
	{&rule.SelectFromOffer, cons, "6.5.4", "A>CR,class=2,options=0{|,noflow} B!CC,options=0,noflow"},
	{&rule.SelectFromOffer, clns, "6.5.5", "A>CR,class=4{|,extended} B!CC,extended"},
	{&rule.PreferredSizeInCC, cons, "6.5.4 k", "A>CR,class=2,{size=8|preferred=2} B!CC,preferred=2"},
	{&rule.InactivityInCC, clns, "6.5.5 h", "A>CR,class=4{|,i=9000} B!CC,i=9000"},
	{&rule.AcceptableQuality, cons, "6.5.4 n", "A>CR,class=2,delay=10 B!CC,delay={101|100}"},
	{&rule.RefuseInvalidCR, cons, "6.6.3", "B<CR,class=2,data=33 {B!CC|B!DR,src=0}"},
	{&rule.AnswerInvalidCR, cons, "6.6.3", "B<CR,class=2,data=33 {|B!ER}"},
	{&rule.RefusalReference, clns, "6.6.3", "A>CR,class=4 B!DR,src={2|0}"},
	{&rule.AnswerCRFirst, cons, "6.5.4", "A>CR,class=2 {|B!CC} B!AK"},
	{&rule.AwaitCC, clns, "6.5.5", "A>CR,class=4 {B!CC|B>CC} A!DT"},
	{&rule.AwaitThirdTPDU, clns, "12.2.2.3", "A>CR,class=4 B!CC {|B<AK} B!DT"},
	{&rule.AwaitThirdTPDU, cons, "12.2.2.2 b", "A>CR,class={4|3} B!CC B!DT"},
	{&rule.AcknowledgeCC, cons, "6.5.4", "A>CR,class={3|2} B>CC"},
	{&rule.AcknowledgeCC, clns, "12.2.2.3", "open4 A<CC {|A!AK}"},
	{&rule.CCForRepeatedCR, clns, "12.2.2.3", "A>CR,class=4 B!CC A>CR {|B!CC}"},
	{&rule.PeerReference, clns, "6.5.5 a", "open4 A!DT,dst={7|2}"},
	{&rule.PeerReference, cons, "6.5.4 a", calls + "open4 A!DR,dst={0|2}"},
	{&rule.OwnReference, cons, "6.5.4 a", "open2 A!DR,src={7|1}"},
	{&rule.OwnReference, clns, "6.5.5 a", "open4 A>DR B!DC,src={7|2}"},
}

var releaseCases = []breachCase{
	{&rule.DRAwaitsCC, cons, "6.7.1.5 b", "A!CR,class={3|4} A!DR,dst=0"},
	{&rule.EarlyDRDestination, clns, "6.7.2.4", "A!CR,class=4 A!DR,dst={2|0}"},
	{&rule.SilentAfterDR, cons, "6.7.1.5", "open2 A!DR A!{DT|DR}"},
	{&rule.SilentAfterDR, clns, "6.7.2.4", "open4 {A>DR B!DC|A!DR} B!DT"},
	{&rule.SilentAfterDR, cons, "6.7.1.5", "open2 {B>DR A!DC|B!DR} A!DT"},
	{&rule.SilentAfterRelease, clns, "6.7.2.4", "open4 A>DR B{>|!}DC A!DR"},
	{&rule.DCAnswersDR, clns, "6.7.2.4", "open4 A>DR B!DC A>DR B!{DR,src=0|DC}"},
	{&rule.DCAnswersOnlyDR, cons, "6.7.1.5", "open2 {|A>DR} B!DC"},
	{&rule.DCOfEarlyDR, clns, "6.7.2.4 c", "A>CR,class=4 B!CC A>DR,dst=0 B!DC,src={2|0}"},
	{&rule.ConfirmDR, clns, "6.7.2.4 c", "open4 {|B!DR} A>DR"},
	{&rule.ConfirmDR, cons, "6.7.1.5", "A<DR,src={2|0}"},
	{&rule.DRForStrayCC, clns, "6.9.2.4.2 b", "A<CC,class=4 {|A!DR}"},
	{&rule.ReleaseOtherClass, clns, "6.22.2.3", "A!CR,class=4 A<CC,class=2 {|A!DR}"},
	{&rule.ErrorRelease, cons, "6.8.3", calls + "open{2|4}" + resets + "A!DT"},
	{&rule.Class0Release, cons, "6.7.1.4", "A>CR,class=0 {B>CC|} B!DR,src=0"},
	{&rule.Class0Reasons, cons, "13.5.3", "A>CR,class={0|1} B!DR,src=0,reason=130"},
	{&rule.Class0ERQuotes, cons, "6.22.1.3", "open{0|2} A!ER,bare"},
}

var transferCases = []breachCase{
	{&rule.ChecksumInUse, clns, "6.17.3", "open4,options={0|2} A!DT,nosum"},
	{&rule.ChecksumNotInUse, cons, "6.17.3", "open{2|4} A!DT,sum"},
	{&rule.Concatenation, clns, "6.4.2", "open4 A!AK A!{AK|DT},joined"},
	{&rule.DTNumber, clns, "6.10.3", "open4 A!DT,n={1|0}"},
	{&rule.DTNumber, cons, "6.10.3", "open{2|4} A!DT A!DT"},
	{&rule.DTNumber, cons, "6.10.3", "open3 A!DT {|B>RJ} A!DT"},
	{&rule.SameDTAgain, cons, "6.13.4.1", "open3 A!DT,data=1 B>RJ A!DT,data={2|1}"},
	{&rule.SameCopy, clns, "6.13.4.1", "A!CR,class=4 A!CR,cdt={3|2}"},
	{&rule.SameCopy, clns, "6.13.4.1", "A>CR,class=4 B!CC B!CC,cdt={3|2}"},
	{&rule.SameCopy, clns, "6.13.4.1", "open4 A!ED,data=1 A!ED,data={2|1}"},
	{&rule.InsideWindow, cons, "10.2.4.2", "open2 A>DT A>DT,n=1 {|B>AK,n=1} A!DT,n=2"},
	{&rule.InsideWindow, cons, "11.2.3.3", "open3,cdt=0 {|B>RJ,cdt=1} A!DT"},
	{&rule.InsideWindow, clns, "12.2.3.6", "open4 A>DT B{>|!}AK,n=1 A!DT"},
	{&rule.InsideWindow, clns, "12.2.3.6", "open4,cdt=0 A<AK,cdt=1{,damaged|} A!DT"},
	{&rule.InsideWindow, clns, "12.2.3.6", "open4 B>AK,cdt=0,sub=1 A<AK,cdt=9,sub={0|1} A!DT"},
	{&rule.FrozenNumbers, clns, "12.2.3.5", "open4" + dtsUpTo(127) + "+{1999|2000}ms A!DT"},
	{&rule.NoResendOfHeldDT, clns, "6.13.4.4 b", "open4,options=0x10 A!DT A>DT,n=1 B>AK,held=1 A!DT,n={1|0}"},
	{&rule.AckOnlyReceived, cons, "10.2.4.2 a", "open2 A>DT B!AK,n={2|1}"},
	{&rule.AckOnlyReceived, clns, "12.2.3.6", "open4 A!DT A>DT,n=1 {|A>DT} B!AK,n=2"},
	{&rule.AckNeverLower, cons, "11.2.3.2 b", "open3 A>DT B>AK,n=1 B!RJ,n={0|1}"},
	{&rule.UpperEdgeStays, cons, "10.2.4.2 c", "open2 B!AK,cdt={1|2}"},
	{&rule.UpperEdgeStays, cons, "11.2.3.3", "open3 B!{AK|RJ},cdt=1"},
	{&rule.Class1Credit, cons, "13.9.3", "open1 B!AK,cdt={14|15}"},
	{&rule.Subsequence, clns, "12.2.3.8.2", "open4 B!AK,cdt=1,sub={0|1}"},
	{&rule.Subsequence, clns, "12.2.3.8.2", "open4 B!AK,cdt=1,sub=1 A>DT B!AK,n=1,sub={1|0}"},
	{&rule.SelectOnlyHeld, clns, "6.13.4.4 a", "open4,options=0x10 A!DT A{!|>}DT,n=1 B!AK,held=1"},
	{&rule.ConfirmLastAK, clns, "12.2.3.9", "open4 B>AK,cdt=5 A!AK,confirms={2|5}"},
	{&rule.AckInTime, clns, "12.2.3.8.1", "open4,al=100 A>DT +{151|150}ms B!AK,n=1"},
	{&rule.AckOldDT, clns, "12.2.3.8.1", "open4 A>DT B!AK,n=1 A>DT {|B!AK,n=1}"},
	{&rule.AckOnRequest, cons, "6.13.4.3 b", "open3,options=0x20 A>DT{,roa|}"},
	{&rule.KeepAlive, clns, "12.2.3.3", "A>CR,class=4,i=9000 B>CC,i=1000 A>third +{1051|1050}ms A!AK"},
	{&rule.ReleaseWhenInactive, clns, "12.2.3.3", "A>CR,class=4,i=1000 B>CC,i=9000 A>third +2s A!{AK|DR}"},
}

// captureCases are for a rule that stands in for another where AKs may be missing or out of order.
var captureCases = []breachCase{
	{&rule.SubsequenceStays, clns, "12.2.3.8.2", "open4 B!AK,cdt=0,sub=1 +{2001|2000}ms B!AK B!AK"},
}

var expeditedCases = []breachCase{
	{&rule.OneED, cons, "6.11.1.4", "open2 A{!|>}ED {|B>EA} A!ED"},
	{&rule.OneED, clns, "6.11.2.4", "open4 A!ED A!ED,n={1|0}"},
	{&rule.NewEDNumber, cons, "11.2.3.4", "open3 A>ED,n=5 B>EA,n=5 A!ED,n={5|0}"},
	{&rule.EDNumber, clns, "12.2.3.4.2", "open4 A!ED,n={5|0}"},
	{&rule.DTAwaitsEA, clns, "12.2.3.4.2", "open4 A>ED B{!|>}EA A!DT"},
	// In the near miss the window was closed, so the DT may have been waiting since before the ED.
	{&rule.DTAwaitsEA, cons, "12.2.3.4.1", "open4,cdt={1|0} +1s A!ED B>AK,cdt=1 A!DT"},
	{&rule.DTNamesED, clns, "12.2.3.4.2", "open4,options=0x41 A!ED A!DT{|,ed=0}"},
	{&rule.EDAwaitsCCAck, cons, "6.5.4", "A>CR,class=1,options=9 B!CC,options=9 {|B<AK} B!ED,expedited"},
	{&rule.EAAnswersED, cons, "6.11.1.4", "open2 {|A>ED} B!EA,n=9"},
	{&rule.EAAnswersED, cons, "11.2.3.4", "open3 A>ED B!EA,n={1|0} B!EA"},
	{&rule.AcknowledgeED, clns, "6.11.2.4", "open4 B<ED,n={0|1}"},
}

var recoveryCases = []breachCase{
	{&rule.ResponderWaits, cons, "6.14.4.2", calls + "open3" + resets + "A{!|>}RJ B!RJ"},
	{&rule.AnswerResynchronization, cons, "6.14.4.2", calls + "open3" + resets + "+{1099|1100}ms A>RJ"},
	{&rule.EDBeforeRJ, cons, "6.14.4.3 a", calls + "open3 A!ED" + resets + "{|A!ED} A!RJ"},
	{&rule.RJFirst, cons, "6.14.4.3 b", calls + "open3" + resets + "{|A!RJ} A!AK"},
	{&rule.RJNamesNextDT, cons, "6.14.4.3 b", calls + "open1 B>DT" + resets + "A!RJ,n={0|1}"},
	{&rule.DTAwaitsRJ, cons, "6.14.4.3 c", calls + "open3" + resets + "A>RJ B{!|>}RJ A!DT"},
}

var networkCases = []breachCase{
	{&rule.OwnTPDUs, cons, "13.1", "open2 A!{hex=" + un + "|DT}"},
	{&rule.OwnTPDUs, udCLNS, "7.1.2", "A!{DT,long|UD}"},
	{&rule.OwnerAssigns, cons, "6.1.1.3", calls + "{B|A}!CR,class=2"},
	{&rule.OwnerAssigns, cons, "6.1.1.3", "B:N-CONNECT.indication=" + un + "{" + ncmSA + "|" + ncmAA + "} B!CR,class=2"},
	{&rule.NoMultiplexing, cons, "6.1.1.3", "open{0|2} A!CR,class=2,src=3"},
	{&rule.NoMultiplexing, cons, "6.1.1.3", "A!CR,class=2{,alternative=0|} A!CR,src=3"},
	{&rule.RightPrimitive, cons, "6.2.3", "open1,options=9 A!ED{|,expedited}"},
	{&rule.ConfirmOnlyCCAndDT, cons, "6.13.4.2 a", "open1,options=5 A!{ED|DT},confirm"},
	{&rule.ConfirmReceipt, cons, "6.13.4.2 b", calls + "open1,options=5 B>DT,confirm {|A:N-DATA-ACKNOWLEDGE.request}"},
	{&rule.AnswerReset, cons, "6.8.3", calls + "A:N-RESET.indication {|A:N-DISCONNECT.request}"},
	{&rule.AnswerReset, udCONS, "6.3.4.1", calls + "A:N-RESET.indication {|A:N-RESET.response}"},
	{&rule.ResetUndecodable, cons, "6.9.1.4.1", calls + "open{2|1} A<hex=ff"},
	{&rule.Class0Reset, cons, "6.8.3", calls + "open{0|2} A:N-RESET.indication A:N-RESET.response"},
	{&rule.UNBeforeNCM, cons, "B.6.1", "A:N-CONNECT.request={|" + un + "}" + ncmSA},
	{&rule.FreeNCReference, cons, "B.7.3", "A:N-CONNECT.request=" + un + ncmSA + " {|A:N-DISCONNECT.indication} nc=2 A:N-CONNECT.request=" + un + ncmSA},
	{&rule.SharedNetworkClasses, cons, "B.6.2.2", "A:N-CONNECT.request=" + un + "{" + ncmAA + "|" + ncmSA + "} A!CR,class=1"},
	{&rule.NCMCOnlyForRA, cons, "B.6.3", "B:N-CONNECT.indication=" + un + "{" + ncmAA + "|" + ncmRA + "} B:N-CONNECT.response=0104"},
	{&rule.DisconnectWithoutNCMC, cons, "B.6.3", "A:N-CONNECT.request=" + un + ncmRA + " A:N-CONNECT.confirm{|=0104}"},
	{&rule.UNForUDs, udCONS, "6.3.4.1", "A:N-CONNECT.request=0301{01|02}00 A!UD"},
}

const (
	sendsTwo = "A:T-DATA.request=one A:T-DATA.request=two "
	bothTold = " A:T-DISCONNECT.indication B:T-DISCONNECT.indication"
)

var serviceCases = []breachCase{
	{&rule.DeliverWhole, clns, "6.3.3", users(4) + "A:T-DATA.request=one B:T-DATA.indication={on|one}"},
	{&rule.DeliverOnlySent, clns, "6.3.3", users(4) + "{|A:T-DATA.request=one} B:T-DATA.indication=one"},
	{&rule.DeliverOnce, cons, "6.3.3", users(0) + "A:T-DATA.request=one {|A:T-DATA.request=one} B:T-DATA.indication=one B:T-DATA.indication=one"},
	{&rule.DeliverInOrder, clns, "6.10", users(4) + sendsTwo + "{|B:T-DATA.indication=one} B:T-DATA.indication=two"},
	{&rule.ExpeditedFirst, clns, "6.11", users(4) + "{A:T-EXPEDITED-DATA.request=x A:T-DATA.request=one|A:T-DATA.request=one A:T-EXPEDITED-DATA.request=x}" +
		" B:T-DATA.indication=one B:T-EXPEDITED-DATA.indication=x"},
	{&rule.DeliverOrDisconnect, clns, "6.13", users(4) + "A:T-DATA.request=one {|B:T-DATA.indication=one} A:T-DISCONNECT.request {|B:T-DISCONNECT.indication}"},
	{&rule.NoStall, cons, "6.3.3", users(2) + "A:T-DATA.request=one {|B:T-DATA.indication=one}"},
	{&rule.NoStall, cons, "6.13", users(3) + "A:T-DATA.request=one {|B:T-DATA.indication=one}"},
	{&rule.AnswerCall, clns, "6.5", "A:T-CONNECT.request {|A:T-DISCONNECT.indication}"},
	{&rule.NotHalfOpen, clns, "6.21", users(4) + "A:T-DISCONNECT.request {|B:T-DISCONNECT.indication}"},
	{&rule.NotHalfOpen, cons, "6.7.1", users(2) + "A:T-DISCONNECT.request {|B:T-DISCONNECT.indication}"},
	{&rule.NoUnaskedConnection, clns, "12.2.2.3", "B<CR,class=4 B:T-CONNECT.indication B!CC B<AK {B!DT|} B:T-DISCONNECT.request"},
	{&rule.Survive, cons, "6.7", users(2) + "nc={2|1} A:N-DISCONNECT.indication" + bothTold},
	{&rule.Settle, cons, "5.3", strings.Repeat("A:N-CONNECT.confirm ", 200) + "{|A?break} A:N-CONNECT.confirm"},
	{&rule.WholeDatagram, udCLNS, "6.4", "A:T-UNITDATA.request=one B:T-UNITDATA.indication={onf|one}"},
}
