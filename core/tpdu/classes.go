package tpdu

// Classes is a set of protocol classes.
type Classes uint8

// ClassesOf makes a set. Numbers that are no class are left out.
func ClassesOf[T int | uint8](classes ...T) Classes {
	var set Classes
	for _, class := range classes {
		if 0 <= class && class <= 4 {
			set |= 1 << class
		}
	}
	return set
}

// Has reports whether a class is in the set.
func (s Classes) Has(class int) bool { return s&ClassesOf(class) != 0 }

// List gives the classes, the highest first.
func (s Classes) List() []int {
	var classes []int
	for class := 4; class >= 0; class-- {
		if s.Has(class) {
			classes = append(classes, class)
		}
	}
	return classes
}

// ValidAlternative reports whether a CR that prefers one class may name the other as an alternative (table 3).
// Class 0 has no alternative. Any other may have one that is no higher than itself, except that class 2 may not have 1.
func ValidAlternative(preferred, alternative int) bool {
	if preferred == 2 && alternative == 1 {
		return false
	}
	return 0 < preferred && alternative <= preferred
}

// Responses gives the classes that a CC may select in answer to this CR (table 3): those that it names,
// class 2 if it names 3 or 4, and class 0 if it names 1. There are none if it names an invalid alternative.
func (c Connect) Responses() Classes {
	for _, alternative := range c.Alternatives {
		if !ValidAlternative(int(c.Class), int(alternative)) {
			return 0
		}
	}
	set := ClassesOf(c.Class) | ClassesOf(c.Alternatives...)
	if set.Has(3) || set.Has(4) {
		set |= ClassesOf(2)
	}
	if set.Has(1) {
		set |= ClassesOf(0)
	}
	return set
}

// Offers gives what this CR proposes for the case that a class is selected, which may not be the preferred one.
func (c Connect) Offers(class int) Terms {
	c.Class = uint8(class)
	return c.Terms()
}
