package scenario

import (
	"strings"
	"unicode/utf8"
)

// matchWord finds a word among the known ones. Case and surrounding space count only where they tell two apart.
func matchWord(word string, known []string) (string, bool) {
	found := ""
	count := 0
	for _, k := range known {
		if k == word {
			return k, true
		}
		if strings.EqualFold(k, strings.TrimSpace(word)) {
			found = k
			count++
		}
	}
	return found, count == 1
}

// closest finds the known word that a typing error could have turned into word.
func closest(word string, known []string) string {
	length := utf8.RuneCountInString(word)
	if length > maxName {
		return ""
	}
	best, bestDistance := "", min(length, 2+length/4)
	for _, k := range known {
		distance := editDistance([]rune(strings.ToLower(word)), []rune(strings.ToLower(k)))
		if distance < bestDistance {
			best, bestDistance = k, distance
		}
	}
	return best
}

// editDistance counts insertions, deletions and replacements.
func editDistance(a, b []rune) int {
	row := make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		diagonal := row[0]
		row[0] = i + 1
		for j := range b {
			replacement := diagonal
			if a[i] != b[j] {
				replacement++
			}
			diagonal = row[j+1]
			row[j+1] = min(replacement, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
