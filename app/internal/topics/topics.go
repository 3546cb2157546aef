// Package topics lists the topics. Each family of them has a package beneath this one.
package topics

import (
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/binary"
	"horocycle/app/internal/topics/forms"
	"horocycle/app/internal/topics/fractions"
	"horocycle/app/internal/topics/functions"
	"horocycle/app/internal/topics/groups"
	"horocycle/app/internal/topics/mobius"
)

var all = []*topic.Topic{
	groups.Reduce(),
	functions.Eval(),
	groups.Word(),
	mobius.Power(),
	mobius.Passage(),
	mobius.Invert(),
	fractions.Expand(),
	fractions.Path(),
	groups.Polygon(),
	groups.Subgroup(),
	mobius.Measure(),
	forms.Form(),
	forms.Conjugacy(),
	forms.Sail(),
	forms.ClassGroup(),
	forms.Classes(),
	forms.Represent(),
	binary.Form(),
	binary.HalfSpace(),
}

// All returns the topics in the order in which they are offered. The caller
// must not change them.
func All() []*topic.Topic { return all }

// Subject is some topics that belong together.
type Subject struct {
	Title  string
	Topics []*topic.Topic
}

// Subjects returns the topics as the window offers them.
func Subjects() []Subject {
	subject := func(title string, names ...string) Subject {
		s := Subject{Title: title}
		for _, name := range names {
			t, _ := Find(name)
			s.Topics = append(s.Topics, t)
		}
		return s
	}

	return []Subject{
		subject("The group and its tiles", "reduce", "word", "subgroup", "polygon"),
		subject("Functions", "eval"),
		subject("Geometry", "power", "measure", "passage", "invert"),
		subject("Continued fractions", "cf", "path", "sail"),
		subject("Quadratic forms", "form", "classgroup", "conjugacy", "classes", "represent"),
		subject("Beyond degree 2", "binform", "halfspace"),
	}
}

// Find returns the topic with a name.
func Find(name string) (*topic.Topic, bool) {
	for _, t := range all {
		if t.Name == name {
			return t, true
		}
	}
	return nil, false
}
