package playground

import (
	"context"
	"slices"
	"strconv"
	"time"

	"gf-tui/engine/codes"
	"gf-tui/engine/gf"
	"gf-tui/views"
)

// Tab describes the view.
func Tab() views.Tab {
	return views.Tab{Name: "codes", Title: "Codes", Settings: settings(), New: func(env *views.Env) views.View {
		v := &view{env: env, setup: setup{frames: &frames{depth: 1}}, stage: codes.BerlekampMassey.String()}
		v.player = views.Player{Env: env, Step: func() bool { return v.moving().forward() }, Back: func() { v.moving().back() }, Reset: func() { v.moving().rewind() }}
		v.open(decoding)
		return v
	}}
}

// page is a part of the view. They follow a message on its way.
type page int

const (
	designing page = iota
	encoding
	sending
	decoding
	reading
	pages
)

func pageNames() []string { return []string{"design", "encode", "wire", "decode", "text"} }

// animation is what the player moves on a page.
type animation interface {
	forward() bool
	back()
	rewind()
}

type view struct {
	env    *views.Env
	field  *gf.Field // the current field, as last seen
	page   page
	width  int  // of the last frame
	low    bool // it had fewer rows than lowHeight
	player views.Player

	setup
	options         codes.Options // the conventions that the user chose
	picked          bool          // the user chose the code, so it is kept in another field
	title           headline
	remark          string // why the code is not the one that might be expected
	history, undone []setup

	block, position, bit int // the cursor; bit 0 is the highest
	byBit                bool
	burst                int    // 0 until the user chooses a length
	noise                *noise // nil until the user chooses one
	noisePending         bool
	throws               uint64

	method codes.Method
	scene  *scene // has the setup's frames, but may lag behind its damage; nil while there is none
	stage  string // the name of the stage to show, where the decoder gets that far
	first  int    // the first position in sight

	decoder, design reader
	summary         reader // of the design, for other pages to show
	encoder         encoder
	traffic         traffic
	letters         letters

	offer *offer

	building, playing, weighing, identifying views.Job
}

func (v *view) Sync() {
	if f := v.env.Field(); f != v.field {
		v.field = f
		v.follow(f)
	}
}

// adopt makes a setup the current one.
func (v *view) adopt(s setup) {
	if s.frames != v.frames {
		v.scene, v.encoder, v.traffic, v.noisePending = nil, encoder{}, traffic{}, false
	}
	v.setup = s
	v.block, v.position, v.bit = min(v.block, v.count-1), min(v.position, v.n-1), min(v.bit, v.code.Info().SymbolBits-1)
	v.refresh()
}

// heavy is the cost above which a setup is carried out in the background.
const heavy = 3_000_000

// refresh brings the scene up to date with the setup, the block under the cursor and the method.
func (v *view) refresh() {
	v.player.Pause()
	v.identifying.Cancel()
	v.offer, v.traffic.missing, v.decoder.studied = nil, 0, false
	s, before, block, method := v.setup, v.scene, v.block, v.method
	work := func(ctx context.Context, _ *views.Progress) (*scene, error) {
		return s.play(ctx, before, block, method)
	}
	if s.cost() > heavy {
		views.Start(v.env, &v.playing, "decoding", work, v.show)
		return
	}
	v.playing.Cancel()
	v.show(work(context.Background(), nil))
}

func (v *view) show(s *scene, err error) {
	studied := v.decoder.studied // the user may have turned to the working while it was being done
	if v.scene, v.decoder, v.letters.cells = s, (reader{}), nil; err != nil {
		v.env.Report(err)
		return
	}
	chapters := s.working().chapters()
	at := slices.IndexFunc(chapters, func(ch *chapter) bool { return ch.name == v.stage })
	v.decoder = newReader(chapters, (at+len(chapters))%len(chapters))
	v.decoder.studied, v.decoder.chosen = studied, func(name string) { v.stage = name }
	if v.lookElsewhere(); v.noisePending {
		v.sendNoise()
	}
}

// moveTo puts the cursor on a position of a block.
func (v *view) moveTo(block, position int) {
	block, v.position = min(max(block, 0), v.count-1), min(max(position, 0), v.n-1)
	v.traffic.missing, v.decoder.studied = 0, false
	if block != v.block {
		v.block = block
		v.refresh()
	}
}

func (v *view) open(p page) {
	v.player.Pause()
	v.page, v.player.Beat = p, [pages]time.Duration{900, 450, 120, 900, 120}[p]*time.Millisecond
	v.traffic.missing, v.decoder.studied = 0, false
	v.prepareDesign()
}

// moving returns what the player moves on this page.
func (v *view) moving() animation {
	switch v.page {
	case designing:
		return &v.design
	case encoding:
		return v.register()
	case decoding:
		return &v.decoder
	}
	v.traffic.total = v.total()
	return &v.traffic
}

// prepareDesign writes the chapters of the design once they are to be seen, and has the codewords counted.
func (v *view) prepareDesign() {
	if v.page != designing || v.design.chapters != nil {
		return
	}
	code := v.code
	chapters := outline(code)
	if code.Taps() != nil {
		chapters = append(chapters, transitions(code))
	} else {
		chapters = append(chapters, generatorMatrix(code), parityMatrix(code), noWeights("Counting…"))
		views.Start(v.env, &v.weighing, "weights", func(context.Context, *views.Progress) (*chapter, error) {
			return weights(code, code.Info().N+1), nil
		}, func(ch *chapter, err error) {
			if err != nil {
				ch = noWeights("The count was cancelled. Choosing the code again starts it anew.")
			}
			v.design.replace(len(chapters)-1, ch)
		})
	}
	v.design = newReader(chapters, 0)
}

func (v *view) Copy() string {
	switch {
	case v.page == designing || v.scene == nil:
		return v.code.String()
	case v.page == reading:
		return strconv.QuoteToGraphic(string(v.scene.texts().repaired))
	}
	b := &v.scene.blocks[v.block]
	word := b.word
	if v.page == encoding {
		word = codes.Word{Symbols: b.base}
	} else if v.page == decoding && b.outcome != failed {
		word = codes.Word{Symbols: b.result.Codeword}
	}
	return v.code.FormatWord(word, codes.Symbols)
}
