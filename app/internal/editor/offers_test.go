package editor

import (
	"slices"
	"testing"

	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics"
	"horocycle/render"
)

func (u *user) field(key string) topic.Input {
	fields := u.Fields()
	return fields[slices.IndexFunc(fields, func(in topic.Input) bool { return in.Key == key })]
}

func (u *user) expectUse(key string, want Use) {
	u.Helper()
	u.settle()
	if got := u.FieldUse(u.field(key)); got != want {
		u.Errorf("the use of %s is %d, want %d", key, got, want)
	}
}

func TestFieldsAreShownAsTheyApply(t *testing.T) {
	withUser(t, func(u *user) {
		u.turnToTopic("form")
		u.expectUse("kind", Spare)
		u.expectUse("orientation", Unused)
		if options, chosen := u.FieldOptions(u.field("kind")); len(options) != 2 || chosen != "Gauss" {
			t.Errorf("%q is chosen from %v", chosen, options)
		}

		u.Submit("kind", "gauss")
		u.expectUse("kind", Used)

		// A choice that the group refuses stays, so that it can be mended.
		if err := u.SetGroup("hecke(5)"); err != nil {
			t.Fatal(err)
		}
		u.expectUse("kind", Used)

		u.Submit("kind", "usual")
		u.expectUse("kind", Unused)
		u.expectUse("orientation", Spare)
	})
}

func TestAFlatPictureOffersNothingHyperbolic(t *testing.T) {
	withUser(t, func(u *user) {
		u.ChooseTool(GeodesicTool)
		u.turnToTopic("sail")
		if u.Tool() != NoTool || u.OffersLayer(render.Tiles) || u.OffersGroup() || u.OffersPlayback() {
			t.Error("the lattice has a control that does nothing")
		}

		u.turnToTopic("reduce")
		if !u.OffersLayer(render.Tiles) || !u.OffersGroup() || !u.OffersPlayback() {
			t.Error("the half-plane lacks a control")
		}
	})
}

func TestTermsAreExplainedWhereTheyAppear(t *testing.T) {
	withUser(t, func(u *user) {
		explains := func(name string) bool {
			u.settle()
			return slices.ContainsFunc(u.Terms(), func(term topics.Term) bool { return term.Name == name })
		}

		for topic, term := range map[string]string{"path": "indisk", "sail": "LLS sequence", "binform": "θ, z and z₀"} {
			if u.turnToTopic(topic); !explains(term) {
				t.Errorf("%s does not explain %s", topic, term)
			}
		}

		if u.turnToTopic("reduce"); explains("λ") {
			t.Error("λ is explained for the modular group")
		}
		if err := u.SetGroup("hecke(5)"); err != nil || !explains("λ") {
			t.Errorf("λ is not explained for q = 5: %v", err)
		}
	})
}

func TestATreeThatTheAnswerDrawsIsNotOfferedAsALayer(t *testing.T) {
	for name, picture := range map[string]string{"form": "topograph", "cf": "stern-brocot"} {
		withUser(t, func(u *user) {
			u.turnToTopic(name)
			expect(u, "the layer at first in "+name, u.OffersLayer(render.Tree), true)

			u.Submit("picture", picture)
			u.settle()
			expect(u, "the layer under "+picture, u.OffersLayer(render.Tree), false)
		})
	}
}
