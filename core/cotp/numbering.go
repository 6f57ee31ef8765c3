package cotp

// DTs are numbered from zero, modulo 2^7 in the normal format and 2^31 in the extended one (6.10.3). EDs are numbered
// in the same way, in a sequence of their own. Inside the entity both are counted in 64 bits and never wrap.

// numbered reports whether TPDU-NR means anything. It does not in class 0, nor in class 2 without credit (6.10.1).
func (c *connection) numbered() bool { return c.usesCredit() || c.uses(retention) }

// wireNumber gives the number that the n-th DT or ED has on the wire.
func (c *connection) wireNumber(n uint64) uint32 { return uint32(n) & (c.terms.Format.Modulus() - 1) }

// halfSpace is half the count of distinct numbers.
func (c *connection) halfSpace() uint64 { return uint64(c.terms.Format.Modulus() / 2) }

// offset says how far a number from the wire lies ahead of the n-th, or behind it if the result is negative.
// Half of the number space counts as ahead, and half as behind. Nothing lies behind the first TPDU, so a number
// that has not been used yet always counts as ahead.
func (c *connection) offset(number uint32, n uint64) int64 {
	modulus := int64(c.terms.Format.Modulus())
	ahead := int64(c.wireNumber(uint64(number) - n))
	behind := modulus - ahead
	if ahead >= modulus/2 && uint64(behind) <= n {
		return -behind
	}
	return ahead
}
