package vocab

import "strings"

// A Primitive is a service primitive: the name of a service, a full stop, and one of the four types.
type Primitive string

// The primitives of the transport service that X.224 and X.234 provide. ECTP has T-DATA too.
const (
	TConnectRequest       Primitive = "T-CONNECT.request"
	TConnectIndication    Primitive = "T-CONNECT.indication"
	TConnectResponse      Primitive = "T-CONNECT.response"
	TConnectConfirm       Primitive = "T-CONNECT.confirm"
	TDataRequest          Primitive = "T-DATA.request"
	TDataIndication       Primitive = "T-DATA.indication"
	TExpeditedRequest     Primitive = "T-EXPEDITED-DATA.request"
	TExpeditedIndication  Primitive = "T-EXPEDITED-DATA.indication"
	TDisconnectRequest    Primitive = "T-DISCONNECT.request"
	TDisconnectIndication Primitive = "T-DISCONNECT.indication"
	TUnitdataRequest      Primitive = "T-UNITDATA.request"
	TUnitdataIndication   Primitive = "T-UNITDATA.indication"
)

// The primitives of ECTP's service.
const (
	TCreateRequest       Primitive = "T-CREATE.request"
	TCreateIndication    Primitive = "T-CREATE.indication"
	TCreateConfirm       Primitive = "T-CREATE.confirm"
	TJoinRequest         Primitive = "T-JOIN.request"
	TJoinConfirm         Primitive = "T-JOIN.confirm"
	TPauseRequest        Primitive = "T-PAUSE.request"
	TPauseIndication     Primitive = "T-PAUSE.indication"
	TResumeRequest       Primitive = "T-RESUME.request"
	TResumeIndication    Primitive = "T-RESUME.indication"
	TReportIndication    Primitive = "T-REPORT.indication"
	TLeaveRequest        Primitive = "T-LEAVE.request"
	TLeaveIndication     Primitive = "T-LEAVE.indication"
	TTerminateRequest    Primitive = "T-TERMINATE.request"
	TTerminateIndication Primitive = "T-TERMINATE.indication"
)

// The primitives of the network service. An entity's Transmit output stands for the requests that carry an NSDU.
const (
	NConnectRequest    Primitive = "N-CONNECT.request"
	NConnectIndication Primitive = "N-CONNECT.indication"
	NConnectResponse   Primitive = "N-CONNECT.response"
	NConnectConfirm    Primitive = "N-CONNECT.confirm"
	// NDataIndication also stands for N-UNITDATA indication and N-EXPEDITED-DATA indication.
	NDataIndication        Primitive = "N-DATA.indication"
	NAcknowledgeRequest    Primitive = "N-DATA-ACKNOWLEDGE.request"
	NAcknowledgeIndication Primitive = "N-DATA-ACKNOWLEDGE.indication"
	NResetRequest          Primitive = "N-RESET.request"
	NResetIndication       Primitive = "N-RESET.indication"
	NResetResponse         Primitive = "N-RESET.response"
	NResetConfirm          Primitive = "N-RESET.confirm"
	NDisconnectRequest     Primitive = "N-DISCONNECT.request"
	NDisconnectIndication  Primitive = "N-DISCONNECT.indication"
)

// Primitives lists every primitive.
func Primitives() []Primitive {
	return []Primitive{
		TConnectRequest, TConnectIndication, TConnectResponse, TConnectConfirm, TDataRequest, TDataIndication,
		TExpeditedRequest, TExpeditedIndication, TDisconnectRequest, TDisconnectIndication, TUnitdataRequest, TUnitdataIndication,
		TCreateRequest, TCreateIndication, TCreateConfirm, TJoinRequest, TJoinConfirm, TPauseRequest,
		TPauseIndication, TResumeRequest, TResumeIndication, TReportIndication, TLeaveRequest, TLeaveIndication,
		TTerminateRequest, TTerminateIndication,
		NConnectRequest, NConnectIndication, NConnectResponse, NConnectConfirm, NDataIndication, NAcknowledgeRequest,
		NAcknowledgeIndication, NResetRequest, NResetIndication, NResetResponse, NResetConfirm, NDisconnectRequest,
		NDisconnectIndication,
	}
}

// Service gives the name of the primitive's service, such as "T-CONNECT".
func (p Primitive) Service() string {
	service, _, _ := strings.Cut(string(p), ".")
	return service
}

// Type gives "request", "indication", "response" or "confirm".
func (p Primitive) Type() string {
	_, primitiveType, _ := strings.Cut(string(p), ".")
	return primitiveType
}

// OfNetwork reports whether the primitive belongs to the network service.
func (p Primitive) OfNetwork() bool { return strings.HasPrefix(string(p), "N-") }

// Down reports whether the primitive goes from a service's user to its provider, as a request and a response do.
func (p Primitive) Down() bool {
	return strings.HasSuffix(string(p), ".request") || strings.HasSuffix(string(p), ".response")
}
