package forms

import (
	"context"
	"math/big"

	"horocycle/algorithms/classgroup"
	"horocycle/algorithms/computable"
	"horocycle/algorithms/exact"
	"horocycle/algorithms/modfunc"
	"horocycle/app/internal/notation/write"
	"horocycle/app/internal/topic"
	"horocycle/app/internal/topics/internal/shared"
	"horocycle/app/internal/topics/internal/show"
)

// The significant digits of j in a list, and in a label.
const jDigits, shortJDigits = 12, 5

func wholeNumber(n int64) write.Value { return show.Integer(big.NewInt(n)) }

func (g classGroup) summaryFacts() []topic.Fact {
	const lengthDigits = 9

	d, f := g.Discriminant(), g.Conductor()
	order := []topic.Fact{
		topic.Result("fundamental", "Field's discriminant", wholeNumber(d/(f*f))),
		topic.Result("conductor", "Conductor", wholeNumber(f)),
	}
	for k := range order {
		if f == 1 {
			order[k] = order[k].For(topic.Machines)
		}
	}

	count := topic.Result("count", "Class number", write.Count(g.Len()))
	structure := topic.Result("structure", "Class group", write.Abelian(g.Structure()))
	generators := topic.Result("generators", "Generators", write.ListOf(g.Generators(), g.form))
	if g.Len() == 1 {
		generators = generators.For(topic.Machines)
	}

	discriminant := topic.Data("discriminant", wholeNumber(d)).Named("D").For(topic.Machines)
	if g.isDefinite() {
		return append([]topic.Fact{discriminant, count, structure, generators}, order...)
	}

	count.Label, structure.Label = "Narrow class number", "Narrow class group"
	wide := g.Len()
	if g.UnitNorm() == 1 {
		wide /= 2
	}

	return append([]topic.Fact{
		discriminant, count, structure, generators,
		topic.Result("wide_count", "Wide class number", write.Count(wide)),
		topic.Result("unit_norm", "Unit's norm", write.Count(g.UnitNorm())),
		topic.Result("length", "Geodesics' length", show.Float(g.Length(), lengthDigits)).Named("geodesic_length"),
	}, order...)
}

func (g classGroup) choiceFacts(chosen classChoice) []topic.Fact {
	if chosen.first == noClass {
		return nil
	}

	first := topic.Result("class", "Class F", g.form(chosen.first)).Named("F")
	facts := []topic.Fact{first}
	if chosen.second != noClass {
		const factors = topic.Everyone &^ topic.Window // which names them in the picture and the table

		facts = []topic.Fact{
			first.For(factors),
			topic.Result("times", "Class G", g.form(chosen.second)).Named("G").For(factors),
			topic.Result("product", "Product FG", g.form(chosen.product)).Named("FG"),
		}
	}

	last := chosen.last()
	facts = append(facts, topic.Aside("Its order", write.Count(g.Order(last))))
	if g.hasLongForms() {
		facts = append(facts, topic.Aside("Its coordinates", g.coordinates(last)))
	}
	if g.isDefinite() {
		facts = append(facts, topic.Aside("Its j", jValue(g.Group, last, jDigits)))
	}
	return facts
}

func (g classGroup) genusFacts() []topic.Fact {
	characters := topic.Result("characters", "Gauss's characters", write.ListOf(g.Characters(), wholeNumber))
	genera := topic.Result("genera", "Each genus", write.List{Len: g.Genera(), Item: g.genusRecord})

	audience := topic.Everyone &^ topic.Window // which has the table
	if g.Genera() == 1 {
		audience &^= topic.Text
	}

	return []topic.Fact{
		topic.Result("genus_count", "Genera", write.Count(g.Genera())),
		characters,
		genera.For(audience),
	}
}

func (g classGroup) signs(genus int) write.Value { return write.ListOf(g.Signs(genus), show.Count) }

func (g classGroup) genusRecord(genus int) write.Value {
	return write.Record{
		{Key: "genus", Before: "genus", Value: write.Count(genus + 1)},
		{Key: "signs", Before: " signs", Value: g.signs(genus)},
	}
}

func (g classGroup) listFacts(listed int) []topic.Fact {
	facts := []topic.Fact{topic.Truncated(listed < g.Len())}
	if listed < g.Len() {
		facts = append(facts, shared.ListStops(listed))
	}

	record := func(class int) write.Value { return g.classRecord(class, g.hasPolynomial()) }
	records := write.List{Len: listed, Item: record}

	text := topic.Aside("Each class", records)
	if listed == 1 {
		text = topic.Aside("Principal class", record(0))
	}

	return append(facts,
		topic.Data("forms", write.List{Len: listed, Item: g.form}).For(topic.Machines),
		topic.Data("classes", records),
		text.For(topic.Text))
}

func (g classGroup) coordinates(class int) write.Value {
	return write.ListOf(g.Coordinates(class), show.Count)
}

func (g classGroup) classRecord(class int, withJ bool) write.Value {
	record := write.Record{
		{Key: "form", Value: g.form(class)},
		{Key: "order", Before: " order", Value: write.Count(g.Order(class))},
		{Key: "coordinates", Before: " coordinates", Value: g.coordinates(class)},
		{Key: "genus", Before: " genus", Value: write.Count(g.Genus(class) + 1), OnlyJSON: g.Genera() == 1},
	}
	if withJ {
		record = append(record, write.Member{Key: "j", Before: " j", Value: jValue(g.Group, class, jDigits)})
	}
	return record
}

func (g classGroup) hasPolynomial() bool {
	return g.isDefinite() && g.Discriminant() >= -modfunc.MaxDiscriminant
}

func (g classGroup) offerPolynomial(answer *topic.Answer) {
	switch {
	case g.hasPolynomial():
		answer.Further = func(ctx context.Context) ([]topic.Fact, error) {
			coefficients, err := modfunc.ClassPolynomial(ctx, int(g.Discriminant()))
			return []topic.Fact{topic.Result("polynomial", "Class polynomial", write.Polynomial(coefficients))}, err
		}
	case g.isDefinite():
		answer.Notes = append(answer.Notes, "The class polynomial is found only down to D = −"+
			write.Thousands(modfunc.MaxDiscriminant)+". The tables still have each j.")
	case g.UnitNorm() == 1:
		answer.Notes = append(answer.Notes, "No unit has the norm −1, so the wide class group, "+
			"which PARI's quadclassunit gives, is half as large.")
	}
}

// jValue returns the certain digits of j at a definite class's point. One value is too quick to need cancelling.
func jValue(g *classgroup.Group, class, digits int) write.Value {
	re, im := g.Form(class).Point().Parts()
	point := computable.FromParts(exact.Surd{A: re, B: re.Field().Int(0), R: re.Field().Int(0)}, im)

	result, err := modfunc.LittleJ(modfunc.Z()).Evaluate(context.Background(), point, digits)
	if err != nil {
		return write.Nothing{}
	}

	value := write.FunctionValue{Result: result, Digits: digits}
	if result.Rational != nil {
		return write.Both{Exact: show.Integer(result.Rational.Num()), Digits: value, Alone: true}
	}
	return value
}
