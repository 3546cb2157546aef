package forms_test

import (
	"testing"

	"horocycle/app/internal/topics/topictest"
)

func TestReasonsNameTheCause(t *testing.T) {
	for _, c := range [][3]string{
		{"[1,0,-1000000000039]", "-1", "modulo 4, F takes only the values 0, 1, 2,"},
		{"[1,0,-3]", "-1", "-1 is no square modulo 3"},
		{"[-4,0,3]", "4", "4 is a nonzero square modulo 3"},
		{"[1,0,1]", "3", "3 is prime"},
	} {
		topictest.Ask(t, "form", "", c[0], "solve", c[1]).Gives(c[2])
	}

	topictest.Ask(t, "form", "", "[1,0,-1000000000039]", "solve", "1").Refuses("limit of 100000 forms")
	topictest.Ask(t, "form", "", "[1,0,1]", "in", "GL").Gives("comparing two forms")
	topictest.Ask(t, "form", "", "[1,0,1]", "in", "PGL").Refuses("--in must be")
	topictest.Ask(t, "form", "", "[1,0,1]", "solve", "2", "times", "[1,0,1]").Refuses("--times")
	topictest.Ask(t, "form", "", "x^2+y^2=5").Refuses("--solve")
	topictest.Ask(t, "classgroup", "gamma0(2)", "-23").Refuses("for the modular group, not")
	topictest.Ask(t, "classgroup", "", "-23", "class", "4").Refuses("numbered from 1 to 3")
}
