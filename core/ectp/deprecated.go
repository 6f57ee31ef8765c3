package ectp

// The primitives that the entity gives to its user, besides T-DATA indication, as untyped strings.
const (
	// Deprecated: Use [vocab.TCreateIndication].
	CreateIndication = "T-CREATE.indication"
	// Deprecated: Use [vocab.TCreateConfirm].
	CreateConfirm = "T-CREATE.confirm"
	// Deprecated: Use [vocab.TJoinConfirm].
	JoinConfirm = "T-JOIN.confirm"
	// Deprecated: Use [vocab.TPauseIndication].
	PauseIndication = "T-PAUSE.indication"
	// Deprecated: Use [vocab.TResumeIndication].
	ResumeIndication = "T-RESUME.indication"
	// Deprecated: Use [vocab.TReportIndication].
	ReportIndication = "T-REPORT.indication"
	// Deprecated: Use [vocab.TLeaveIndication].
	LeaveIndication = "T-LEAVE.indication"
	// Deprecated: Use [vocab.TTerminateIndication].
	TerminateIndication = "T-TERMINATE.indication"
)

// The timers that detect the failure of a node, as untyped strings.
const (
	// Deprecated: Use [vocab.TimerWatchTop].
	WatchTop = "NFT-NDT"
	// Deprecated: Use [vocab.TimerWatchParent].
	WatchParent = "NFT-HGT"
	// Deprecated: Use [vocab.TimerWatchChild].
	WatchChild = "NFT-AGT"
)
