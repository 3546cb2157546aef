package topics

import (
	"regexp"
	"slices"
	"strings"

	"horocycle/app/internal/topic"
)

// Term is a word or a sign that a newcomer may not know.
type Term struct {
	Name    string
	Meaning string

	cue    *regexp.Regexp // finds it in a text
	topics []string       // in which it has this meaning; nil for all
}

func term(name, cue, meaning string, topics ...string) Term {
	return Term{Name: name, Meaning: meaning, cue: regexp.MustCompile(cue), topics: topics}
}

var glossary = []Term{
	term("λ", `λ|\\lambda\b`,
		"The number 2cos(π/q), by which T translates in the group hecke(q). "+
			"It is 1 for the modular group. Type it as L."),
	term("S and T", `[Ww]ord`,
		"The generators: S = [0,−1;1,0] takes z to −1/z, and T = [1,λ;0,1] takes z to z + λ. R is ST. "+
			"A word is a product of them, and its last letter acts first. Schoeneberg writes T and U for S and T."),
	term("word with R", `word with R`,
		"The modular group is the free product of S, of order 2, and R, of order 3. So up to sign each element is "+
			"exactly one word in which S alternates with R or R²."),
	term("Pohl and Spratte's word", `Spratte's word`,
		"The element in Pohl and Spratte's generators g₁, g₂, …, each of which is a short word in S and T."),
	term("fundamental domain", `[Ff]undamental domain|Reduced point`,
		"A region that holds one point of each orbit of the group. Its images, the tiles, cover the plane. "+
			"Reducing a point moves it into this region.", "reduce", "word", "polygon", "subgroup"),
	term("Hermitian matrix", `Matrix H\b`,
		"A matrix H = [A,B;C,D] with A and D real, and C the conjugate of B. If its determinant is negative, "+
			"A|z|² + B·conj(z) + Cz + D is 0 on a circle or a line, and negative on the shaded side.", "invert"),
	term("cross ratio", `[Cc]ross ratio`,
		"The number (z, w, u, v) = (z−w)(u−v)/((z−u)(w−v)), which no Möbius map changes. If a geodesic runs from a "+
			"through z and w to b, the distance d from z to w is log (z, b, a, w).", "measure"),
	term("reduced basis", `Reduced u'`,
		"A basis of the same lattice whose vectors are as short as can be. The matrix takes the column (u, v) to it. "+
			"u'·v' is the scalar product.", "reduce"),
	term("indisk", `[Ii]ndisk`,
		"The disk inscribed in a tile. That of the fundamental domain has the centre (1 + λ/2)i and the radius λ/2. "+
			"Neighbouring indisks touch, so a word is a chain of them."),
	term("the steps' values", `[Ii]ndisk`,
		"After each letter stands the cusp of the tile that has been reached, which is the image of ∞ under the word "+
			"so far. T keeps it, and S changes it.", "path"),
	term("Ford disk", `Ford disk`,
		"An image of the region Im z > 1. It touches the real axis at a cusp a/c, and has the radius 1/(2c²)."),
	term("cusp", `[Cc]usp`,
		"A point of the boundary that the whole group takes to ∞: for the modular group, a fraction or ∞. "+
			"A subgroup sorts them into a few classes, and the width of each counts the triangles that meet there."),
	term("Farey symbol", `Farey symbol|Farey generators|special polygon`,
		"Kulkarni's list of the vertices of a subgroup's special polygon, which is a fundamental domain. "+
			"Sides with one number are paired; ∘ and • mark sides with a point of order 2 and 3."),
	term("dessin", `[Dd]essin`,
		"A graph with an edge for each coset of a subgroup. "+
			"S turns the edges about their white vertices, and R = ST about their black ones."),
	term("coset", `[Cc]oset`,
		"One of the classes Gg into which the subgroup G cuts the modular group. "+
			"Each has one triangle of the domain, and the index is their number."),
	term("genus", `Genus`, "The number of handles of the surface that the domain makes when its sides are glued."),
	term("elliptic point", `[Ee]lliptic point`,
		"A point that a rotation in the subgroup fixes: a half-turn (order 2), or a third of a turn (order 3).",
		"subgroup"),
	term("level", `Level`,
		"The least common multiple of the cusps' widths. A congruence subgroup contains Γ(N) for this N, up to sign.",
		"subgroup"),
	term("level", `Level|Classes`,
		"An element of level n is the n'th power of a primitive one, which is no power of another in the group.",
		"form", "classes"),
	term("blocks", `Classes`,
		"A class in short. In the modular group its word is made of runs of two kinds of block, and these are the "+
			"runs' lengths. In another Hecke group they are the steps round its form's cycle.", "classes"),
	term("trace and root", `Trace`,
		"The number n is written by a form of discriminant d² − 4 just when x² + dx + 1 has a root x modulo n. "+
			"For d = 0 that form is a² + b².", "represent"),
	term("standard word", `Standard words|Candidates`,
		"A word in Fine's blocks xy = [1,1;0,1] and xy² = [1,0;1,1] that is the greatest of its rotations. "+
			"Each hyperbolic class has just one.", "classes"),
	term("continuant", `Continuants`,
		"The numerator of a continued fraction, as a polynomial in its terms. "+
			"The entries of a product of matrices [0,1;1,a] are continuants.", "conjugacy"),
	term("h(d)", `Trace`, "Fine's count of the conjugacy classes with the trace d, powers included.", "classes"),
	term("pairing", `[Pp]airing`, "The element of the group that takes a side of the polygon to its partner."),
	term("q-disk", `q-disk`,
		"The image of the half-plane under z ↦ exp(2πiz/λ). The cusp ∞ is its centre, and T is one full turn."),
	term("geodesic", `[Gg]eodesic`,
		"A straight line of the hyperbolic plane: a vertical line, or a half-circle on the real axis. "+
			"It is closed if an element of the group slides it along itself."),
	term("kind", `Kind`,
		"An elliptic map turns about its fixed points, a hyperbolic one slides from one to the other, and a "+
			"loxodromic one does both. A parabolic map has only one fixed point.", "power"),
	term("convergent", `[Cc]onvergent|Terms`,
		"The value of a continued fraction that is cut off after some of its digits. "+
			"“Terms” says how many are listed."),
	term("cutting sequence", `[Cc]utting sequence`,
		"The marks of the Farey triangles that a geodesic crosses: L if the triangle's lone vertex is on its left, "+
			"and R if it is on its right. The lengths of the runs are the digits of a regular continued fraction.", "cf"),
	term("Stern–Brocot tree", `Stern–Brocot|[Mm]ediant`,
		"The tree of all positive fractions. Between p/q and r/s it puts their mediant (p + r)/(q + s), starting from "+
			"0/1 and 1/0. The mediants on the way to x are its convergents and its intermediate fractions.", "cf"),
	term("kind", `Kind`,
		"A regular fraction rounds each digit down, and a nearest-integer one to the nearest. A minus fraction is "+
			"b₀λ − 1/(b₁λ − …), rounded up. Rosen's is b₀λ + 1/(b₁λ + …), rounded to the nearest.", "cf"),
	term("sail", `[Ss]ail`, "The edge of the convex hull of the lattice points in an angle, other than its corner."),
	term("LLS sequence", `LLS|Period`,
		"The lattice length and sine sequence of a sail: the number of lattice steps along each edge, and between "+
			"them the determinant of the two shortest steps at each vertex. A matrix's sails repeat it with a period.",
		"sail", "conjugacy"),
	term("spectrum", `Spectrum`, "Whether the matrix's eigenvalues are complex, rational, or real and irrational."),
	term("discriminant", `[Dd]iscriminant`,
		"The number D = b² − 4ac of the form ax² + bxy + cy². For the form of a matrix it is trace² − 4."),
	term("cycle", `[Cc]ycle`,
		"The reduced forms that are equivalent to an indefinite form, in the order in which reduction goes round them.",
		"form"),
	term("topograph", `[Tt]opograph`,
		"Conway's picture of a form: a tree with a region for each pair ±(x, y) with no common factor, which bears "+
			"the value there. An edge's arrow and number say how the values grow along it.", "form"),
	term("well", `\bwell\b`,
		"The place in a definite form's topograph from which the values grow in size in every direction. "+
			"A simple well is a vertex, and a double well is an edge with the number 0.", "form"),
	term("river", `\briver\b`,
		"The path in a topograph between the positive and the negative values. "+
			"It repeats for ever, unless the discriminant is a square.", "form"),
	term("lake and weir", `\blakes?\b|\bweir\b`,
		"A lake is a region of a topograph with the value 0. A weir is an edge between two lakes.", "form"),
	term("substitution", `Substitution`,
		"The matrix [a,b;c,d] for which F(ax + by, cx + dy) is the form that was found, or the second form."),
	term("properly equivalent", `Properly`,
		"Two forms are so if a substitution of determinant 1 takes one to the other."),
	term("improperly equivalent", `Its determinant|GL\(2`,
		"Two forms are so if a substitution of determinant −1 takes one to the other. In GL(2, Z) both kinds count.",
		"form"),
	term("automorph", `[Aa]utomorph|orbit`,
		"A substitution of determinant 1 that leaves the form as it is, and so takes solutions to solutions. "+
			"All are ± powers of one, A. The solutions that they make from one solution are its orbit.",
		"form"),
	term("class group", `[Cc]lass group|[Cc]lass number`,
		"The classes of properly equivalent primitive forms with one discriminant, under composition. The class "+
			"number counts them. Cₙ is a cyclic group of order n, and a class's coordinates are the powers of the "+
			"generators whose product it is.", "classgroup", "classes"),
	term("composition", `Compos|Product`,
		"Gauss's product of classes of forms: if F takes the value m and G the value n, their composite takes mn.",
		"form", "classgroup"),
	term("narrow and wide", `Narrow`,
		"For D > 0 the narrow group is that of the proper classes. The wide one, of the ideal classes, also takes "+
			"[a,b,c] and [−a,b,−c] to be the same. The two agree just if the fundamental unit has the norm −1.",
		"classgroup"),
	term("genus of forms", `Genera`,
		"The classes whose values give the same signs to the genus characters, which are the Kronecker symbols (p/·) "+
			"for the listed p. The principal genus, number 1, consists of the squares.", "classgroup"),
	term("conductor of an order", `Conductor`,
		"The f for which D is f² times the discriminant of a quadratic field. If f is 1, D is called fundamental.",
		"classgroup"),
	term("CM point", `CM point|Class polynomial`,
		"The zero (−b + √D)/2a of a positive form. The values of j at the CM points of one discriminant are the roots "+
			"of its class polynomial, which has whole coefficients.", "classgroup"),
	term("size and height", `Size|Height`,
		"The size of a form is the sum of the squares of its coefficients' absolute values. "+
			"Its height is the greatest of those values.", "binform"),
	term("θ, z and z₀", `θ`,
		"Julia's invariant θ is the same for equivalent forms. The covariant z is a point, found from the zeros, that "+
			"moves with the form; F is reduced when z is. z₀ is Stoll and Cremona's simpler covariant. "+
			"In space both are written u + vi + hj, where h is the height above the boundary. The chart has Kalker's "+
			"bounds on the size, from θ and z, and a closer lower one from R = |a₀|²·∏(1 + |α|²) over the zeros α.",
		"binform"),
	term("w", `Z\[`,
		"The generator of the ring Z[w], as it stands between the brackets in “Ring”: i for Z[i]. It may be typed.",
		"binform", "halfspace"),
	term("upper half-space", `half-space`,
		"The points x + yi + hj with a height h > 0. A Bianchi group SL(2, Z[w]) acts on it as the modular group "+
			"does on the half-plane."),
}

// TermsIn returns the terms that some texts of a topic use.
func TermsIn(t *topic.Topic, texts ...string) []Term {
	text := strings.Join(texts, "\n")

	var terms []Term
	for _, term := range glossary {
		if (term.topics == nil || slices.Contains(term.topics, t.Name)) && term.cue.MatchString(text) {
			terms = append(terms, term)
		}
	}
	return terms
}

var commandMention = regexp.MustCompile(`the (?:topic and )?command ([a-z]+)`)

// ForWindow returns a message with each command that it recommends named as the window's topic.
func ForWindow(message string) string {
	return commandMention.ReplaceAllStringFunc(message, func(mention string) string {
		if t, ok := Find(commandMention.FindStringSubmatch(mention)[1]); ok {
			return "the topic “" + t.Title + "”"
		}
		return mention
	})
}
