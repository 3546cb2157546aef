package notation

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"horocycle/algorithms/exact"
	"horocycle/algorithms/hecke"
)

var (
	heckeName    = regexp.MustCompile(`^hecke ?\( ?([-+]?\d+) ?\)$`)
	subgroupName = regexp.MustCompile(`^(gamma|γ|gens)|&`)
)

// ParseGroup reads "modular" or "hecke(q)", in any letter case. An empty text
// is the modular group.
func ParseGroup(text string) (hecke.Group, error) {
	const advice = "write modular, or hecke(q) such as hecke(5)"
	name := strings.ToLower(strings.Join(strings.Fields(text), " "))
	match := heckeName.FindStringSubmatch(name)
	switch {
	case name == "" || name == "modular":
		return hecke.Modular(), nil
	case subgroupName.MatchString(name):
		return hecke.Group{}, Refuse(text, "only the modular and Hecke groups can be used; "+advice)
	case match == nil:
		return hecke.Group{}, Refuse(text, "unknown group; "+advice)
	}
	q, err := strconv.Atoi(match[1])
	if err != nil || q < 3 || q > exact.MaxQ {
		return hecke.Group{}, Refuse(text, fmt.Sprintf("q must be from 3 to the limit of %d", exact.MaxQ))
	}
	return hecke.New(q)
}

// GroupName returns the name that [ParseGroup] reads.
func GroupName(g hecke.Group) string {
	if g.IsModular() {
		return "modular"
	}
	return fmt.Sprintf("hecke(%d)", g.Q())
}
