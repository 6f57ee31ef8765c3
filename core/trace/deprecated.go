package trace

// The names of primitives, as untyped strings.
const (
	// Deprecated: Use [vocab.TConnectRequest].
	ConnectRequest = "T-CONNECT.request"
	// Deprecated: Use [vocab.TConnectIndication].
	ConnectIndication = "T-CONNECT.indication"
	// Deprecated: Use [vocab.TConnectResponse].
	ConnectResponse = "T-CONNECT.response"
	// Deprecated: Use [vocab.TConnectConfirm].
	ConnectConfirm = "T-CONNECT.confirm"
	// Deprecated: Use [vocab.TDataRequest].
	DataRequest = "T-DATA.request"
	// Deprecated: Use [vocab.TDataIndication].
	DataIndication = "T-DATA.indication"
	// Deprecated: Use [vocab.TExpeditedRequest].
	ExpeditedRequest = "T-EXPEDITED-DATA.request"
	// Deprecated: Use [vocab.TExpeditedIndication].
	ExpeditedIndication = "T-EXPEDITED-DATA.indication"
	// Deprecated: Use [vocab.TDisconnectRequest].
	DisconnectRequest = "T-DISCONNECT.request"
	// Deprecated: Use [vocab.TDisconnectIndication].
	DisconnectIndication = "T-DISCONNECT.indication"
	// Deprecated: Use [vocab.TUnitdataRequest].
	UnitdataRequest = "T-UNITDATA.request"
	// Deprecated: Use [vocab.TUnitdataIndication].
	UnitdataIndication = "T-UNITDATA.indication"
	// Deprecated: Use [vocab.TCreateRequest].
	CreateRequest = "T-CREATE.request"
	// Deprecated: Use [vocab.TCreateIndication].
	CreateIndication = "T-CREATE.indication"
	// Deprecated: Use [vocab.TCreateConfirm].
	CreateConfirm = "T-CREATE.confirm"
	// Deprecated: Use [vocab.TJoinRequest].
	JoinRequest = "T-JOIN.request"
	// Deprecated: Use [vocab.TJoinConfirm].
	JoinConfirm = "T-JOIN.confirm"
	// Deprecated: Use [vocab.TPauseRequest].
	PauseRequest = "T-PAUSE.request"
	// Deprecated: Use [vocab.TResumeRequest].
	ResumeRequest = "T-RESUME.request"
	// Deprecated: Use [vocab.TReportIndication].
	ReportIndication = "T-REPORT.indication"
	// Deprecated: Use [vocab.TLeaveRequest].
	LeaveRequest = "T-LEAVE.request"
	// Deprecated: Use [vocab.TLeaveIndication].
	LeaveIndication = "T-LEAVE.indication"
	// Deprecated: Use [vocab.TTerminateRequest].
	TerminateRequest = "T-TERMINATE.request"
	// Deprecated: Use [vocab.TTerminateIndication].
	TerminateIndication = "T-TERMINATE.indication"
)

// The reasons that do not come from an entity, as untyped strings.
const (
	// Deprecated: Use [vocab.ReasonInjected].
	Injected = "inject"
	// Deprecated: Use [vocab.ReasonScripted].
	Scripted = "scripted"
	// Deprecated: Use [vocab.ReasonRandom].
	Random = "random"
	// Deprecated: Use [vocab.ReasonLinkLoss].
	OnLink = "link-loss"
	// Deprecated: Use [vocab.ReasonSignalled].
	Signalled = "signalled"
)
