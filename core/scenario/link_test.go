package scenario

import (
	"crypto/sha256"
	"fmt"
	"net/url"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestAStoredVersion1LinkStillOpens(t *testing.T) {
	link, err := ParseLink("http://127.0.0.1:8073/#s=1.byZGr8ISVc6JaYdXYokZU0gwQAoHQwNV3NGEHC2WBvAIIDrc0QMKzTNwxwMCAAD__w")
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(mustParse(t, plain), link.Scenario); diff != "" {
		t.Error(diff)
	}
}

func TestALinkSurvivesMailAndChat(t *testing.T) {
	for _, s := range []*Scenario{mustParse(t, plain), mustParse(t, everything)} {
		fragment := "at=7&later=x&" + s.Pack()
		whole := "https://example.org/a/?lang=es#" + fragment
		for _, text := range []string{
			whole, "#" + fragment, whole + ".", "(" + whole + ")!", "<" + whole + ">", whole[:50] + "\r\n  " + whole[50:],
			"https://example.org/#" + url.QueryEscape(fragment), strings.ReplaceAll(whole, "&", "&amp;"),
		} {
			link, err := ParseLink(text)
			if err != nil || !cmp.Equal(link.Scenario, s) || link.View.Get("at") != "7" {
				t.Errorf("%s: %v, view %v", text, err, link.View)
			}
		}
	}
}

func TestACutOrDamagedLinkNeverOpensAsAnotherScenario(t *testing.T) {
	s := mustParse(t, plain)
	whole := "#at=7&" + strings.TrimSuffix(s.Pack(), ".0")
	for i := range whole {
		if _, err := ParseLink(whole[:i]); err == nil || !strings.Contains(err.Error(), "cut short") {
			t.Errorf("cut to %q: %v", whole[:i], err)
		}
		if link, err := ParseLink(whole[:i] + "Q" + whole[i+1:]); err == nil && !cmp.Equal(link.Scenario, s) {
			t.Errorf("changed at %d, it opened as %+v", i, link.Scenario)
		}
	}
}

func TestLinksThatCannotBeOpenedSayWhy(t *testing.T) {
	huge := mustParse(t, plain)
	huge.Title = strings.Repeat("x", MaxSize)
	for text, want := range map[string]string{"#" + huge.Pack(): "unpacks to more than", "#s=2.AAAA": "version 2"} {
		if _, err := ParseLink(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s: %v", text, err)
		}
	}
}

func TestTheDictionaryOfVersion1IsFrozen(t *testing.T) {
	if got := fmt.Sprintf("%x", sha256.Sum256(linkDictionary)); got != "5e8663db0194bb26bc12f43bb4cf2a2f8d75248dfada5a60a73ff08b67640c0b" {
		t.Errorf("stored links depend on every octet of the dictionary, whose hash is now %s", got)
	}
}

func FuzzLink(f *testing.F) {
	f.Add("https://example.org/#at=7&" + (&Scenario{Protocol: X224}).Pack())
	f.Add("#s=1.byZGr8ISVc6JaYdXYokZU0gwQAoHQwNV3NGEHC2WBvAIIDrc0QMKzTNwxwMCAAD__w).")
	f.Fuzz(func(t *testing.T, text string) {
		link, err := ParseLink(text)
		if err != nil {
			return
		}
		again, err := ParseLink(link.Scenario.Pack())
		if err != nil || !cmp.Equal(again.Scenario, link.Scenario) {
			t.Errorf("its own link gives another scenario: %v", err)
		}
	})
}
