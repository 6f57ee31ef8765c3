package tpdu

// Options are the bits of the additional option selection parameter (13.3.4 g).
type Options uint8

// The additional options.
const (
	Expedited Options = 1 << iota
	NoChecksum
	ReceiptConfirmation
	NetworkExpedited
	SelectiveAck
	RequestAck
	NonBlockingExpedited
)

// Has reports whether all of wanted are set.
func (o Options) Has(wanted Options) bool { return o&wanted == wanted }

// Names lists the options that are set, as scenarios spell them.
func (o Options) Names() []string {
	var names []string
	for i, name := range [...]string{
		"expedited", "no-checksum", "receipt-confirmation", "network-expedited",
		"selective-ack", "request-ack", "non-blocking-expedited",
	} {
		if o.Has(1 << i) {
			names = append(names, name)
		}
	}
	return names
}

// OptionsOf gives the options that have a meaning in a class (table 4).
func OptionsOf(class int) Options {
	switch class {
	case 1:
		return Expedited | ReceiptConfirmation | NetworkExpedited | RequestAck
	case 2:
		return Expedited
	case 3:
		return Expedited | RequestAck
	case 4:
		return Expedited | NoChecksum | SelectiveAck | RequestAck | NonBlockingExpedited
	default:
		return 0
	}
}
