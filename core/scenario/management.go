package scenario

// Management is a node's part in network connection management (X.224 Annex B).
type Management struct {
	// Right is SA, RA or AA. It is empty for a node that takes no part.
	Right         string
	Preference    string
	PleaseRecover bool
}

func (m *Management) codec() codec {
	c := record(func() []field {
		return []field{
			{"right", choice(&m.Right, "scenario.unknown.right", "SA", "RA", "AA"), "SA"},
			{"preference", choice(&m.Preference, "scenario.unknown.preference", "high", "medium", "low"), "medium"},
			{"please-recover", flag(&m.PleaseRecover), "false"},
		}
	}, "scenario.unknown.ncms-key")
	return optional(&m.Right, c)
}
