package field

// MaskIf encodes a flag: it gives the mask if the flag is set, and 0 if it is not.
func MaskIf(set bool, mask byte) byte {
	if set {
		return mask
	}
	return 0
}
