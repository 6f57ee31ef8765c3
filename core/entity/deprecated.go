package entity

// The primitives that an entity gives to its user, as untyped strings.
const (
	// Deprecated: Use [vocab.TConnectIndication].
	ConnectIndication = "T-CONNECT.indication"
	// Deprecated: Use [vocab.TConnectConfirm].
	ConnectConfirm = "T-CONNECT.confirm"
	// Deprecated: Use [vocab.TDataIndication].
	DataIndication = "T-DATA.indication"
	// Deprecated: Use [vocab.TExpeditedIndication].
	ExpeditedIndication = "T-EXPEDITED-DATA.indication"
	// Deprecated: Use [vocab.TDisconnectIndication].
	DisconnectIndication = "T-DISCONNECT.indication"
	// Deprecated: Use [vocab.TUnitdataIndication].
	UnitdataIndication = "T-UNITDATA.indication"
)

// The primitives of the network service, as untyped strings.
const (
	// Deprecated: Use [vocab.NConnectRequest].
	NConnectRequest = "N-CONNECT.request"
	// Deprecated: Use [vocab.NConnectResponse].
	NConnectResponse = "N-CONNECT.response"
	// Deprecated: Use [vocab.NAcknowledgeRequest].
	NAcknowledgeRequest = "N-DATA-ACKNOWLEDGE.request"
	// Deprecated: Use [vocab.NResetRequest].
	NResetRequest = "N-RESET.request"
	// Deprecated: Use [vocab.NResetResponse].
	NResetResponse = "N-RESET.response"
	// Deprecated: Use [vocab.NDisconnectRequest].
	NDisconnectRequest = "N-DISCONNECT.request"
	// Deprecated: Use [vocab.NDataIndication].
	NDataIndication = "N-DATA.indication"
	// Deprecated: Use [vocab.NConnectIndication].
	NConnectIndication = "N-CONNECT.indication"
	// Deprecated: Use [vocab.NConnectConfirm].
	NConnectConfirm = "N-CONNECT.confirm"
	// Deprecated: Use [vocab.NAcknowledgeIndication].
	NAcknowledgeIndication = "N-DATA-ACKNOWLEDGE.indication"
	// Deprecated: Use [vocab.NResetIndication].
	NResetIndication = "N-RESET.indication"
	// Deprecated: Use [vocab.NResetConfirm].
	NResetConfirm = "N-RESET.confirm"
	// Deprecated: Use [vocab.NDisconnectIndication].
	NDisconnectIndication = "N-DISCONNECT.indication"
)
