package message

// pluralForm picks the form of a word that agrees with a number.
// Two forms are a singular for 1 and a plural, as in English and Spanish. Three follow the rule of Russian.
func pluralForm(number string, forms []string) string {
	if len(forms) == 3 {
		return forms[russianForm(number)]
	}
	if number == "1" {
		return forms[0]
	}
	return forms[len(forms)-1]
}

// russianForm goes by a number's last two digits. The first form is for 1, 21, 31 and so on, the second for 2 to 4,
// 22 to 24 and so on, and the third for the rest, among which are 11 to 14.
func russianForm(number string) int {
	digits := "00" + number
	tens, units := digits[len(digits)-2], digits[len(digits)-1]
	switch {
	case tens == '1':
		return 2
	case units == '1':
		return 0
	case '2' <= units && units <= '4':
		return 1
	default:
		return 2
	}
}
