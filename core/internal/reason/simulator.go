package reason

import "example.com/tpdu-explorer/core/vocab"

// The reasons for faults, and for what a script does in the place of an entity. No clause is behind them.
var (
	Injected        = Reason{string(vocab.ReasonInjected), ""}
	InjectedOpen    = Reason{"inject-open", ""}
	Manual          = Reason{"manual", ""}
	ManualNetwork   = Reason{"manual-network", ""}
	UnknownToEntity = Reason{"unknown-to-entity", ""}
	Scripted        = Reason{string(vocab.ReasonScripted), ""}
	Random          = Reason{string(vocab.ReasonRandom), ""}
	LinkLoss        = Reason{string(vocab.ReasonLinkLoss), ""}
	Signalled       = Reason{string(vocab.ReasonSignalled), ""}
)
