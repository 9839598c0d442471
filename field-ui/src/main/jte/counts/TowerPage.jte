@import java.util.List
@import org.towerlog.ui.Words
@param org.towerlog.ui.counts.TowerPage view
<link rel="stylesheet" href="/assets/counts/counts.css">
<script type="module" src="/assets/counts/tower.js"></script>
<noscript><p class="notice warn">This screen needs JavaScript. <a
    href="${view.base()}/count/paper">Type counts in the grid</a> instead.</p></noscript>
<div id="tower" class="tower" data-state="${view.state()}">
  <section class="card">
    <div class="heading">
      <div class="slot">
        <button type="button" id="earlier" aria-label="Earlier count">‹</button>
        <div><h1 id="slot-title">Count</h1><span id="slot-date" class="muted"></span></div>
        <button type="button" id="later" aria-label="Later count">›</button>
      </div>
      <strong id="due"></strong>
      <button type="button" id="observer" class="quiet" title="Change who is counting"></button>
    </div>
    <div id="warnings" role="alert"></div>
    <div id="saved" role="status"></div>

    <form data-step="who" id="who" hidden>
      <h2>Who is counting this shift?</h2>
      <div class="names">
        @for(var name : view.crew())<button type="button" value="${name}">${name}</button>@endfor
      </div>
      <div class="row">
        <label class="grow">
          ${view.crew().isEmpty() ? "Your name or initials" : "Someone else"} <input name="name"
              maxlength="100" required autocomplete="off">
        </label>
        <button>Continue</button>
      </div>
    </form>

    <div data-step="elsewhere" hidden>
      <p>This screen is open in another tab, which has the count.</p>
      <button type="button" id="take-over" class="primary big">Count in this tab</button>
    </div>

    <div data-step="done" hidden>
      <div id="done" role="status"></div>
      <p class="row">
        <a id="correct" class="button" href="${view.base()}/review">Correct this count</a> <button
            type="button" id="to-due">Go to the count that is due</button>
      </p>
    </div>

    <div data-step="tally" hidden>
      <p class="timer">
        <strong id="timer" role="timer"></strong> <span id="timer-note">left</span>
      </p>
      <div class="tally">
        @for(var species : view.species())
          <div>
            @for(var direction : List.of("up", "down"))
              <button type="button" class="${direction}" data-mark="${species}.${direction}"
                  data-key="${view.key(species, direction)}">
                <span>${direction.equals("up") ? "↑" : "↓"} ${Words.name(species)}
                ${direction}</span>
                <strong>0</strong>
                <kbd>${view.key(species, direction)}</kbd>
              </button>
            @endfor
          </div>
        @endfor
      </div>
      <div class="row spread">
        <button type="button" id="undo" class="big">Undo <kbd>U</kbd></button>
        <span id="last-mark" class="muted" role="status"></span>
        <button type="button" id="stop">Stop early</button>
      </div>
    </div>

    <form data-step="entry" id="entry" novalidate autocomplete="off" hidden>
      <div id="untallied">
        <button type="button" id="start" class="primary big wide">
          Start the ${view.periodMinutes()}-minute count <kbd>T</kbd>
        </button>
        <h2>Or type the result from a clicker</h2>
      </div>
      <div id="tallied" class="row spread">
        <h2 id="tallied-title"></h2>
        <span><button type="button" id="resume">Go on counting</button> <button type="button"
            id="discard" class="quiet">Discard</button></span>
      </div>
      <div class="fish">
        @for(var species : view.species())
          <fieldset>
            <legend>${Words.name(species)}</legend>
            <label>
              Up <input name="${species}.up" inputmode="numeric"
                  aria-label="${Words.name(species)} up">
            </label>
            <label>
              Down <input name="${species}.down" inputmode="numeric" placeholder="0"
                  aria-label="${Words.name(species)} down">
            </label>
          </fieldset>
        @endfor
        <button type="button" id="no-fish">No fish <kbd>N</kbd></button>
        <button type="button" id="could-not">Could not count</button>
      </div>
      <label id="missed" hidden>
        Why could you not count? <input name="missed" list="reasons" maxlength="200">
      </label>
      @template.counts.Reasons()
      ${view.clarity()}
      <div class="row">
        <label class="minutes">
          Minutes <input name="minutes" inputmode="decimal" placeholder="${view.periodMinutes()}">
        </label>
        <label class="grow">Note <input name="note" maxlength="2000" placeholder="Optional"></label>
        <button id="save" class="primary big">Save <kbd>Enter</kbd></button>
      </div>
    </form>
  </section>

  <div>
    <section id="today" class="card" aria-label="Today">
      <p class="muted">Adding up today…</p>
    </section>
    <section class="card tools" aria-label="More">
      <label class="check"><input type="checkbox" id="chime"> Chime when a count is due</label>
      <a href="${view.base()}/count/conditions">Water level, temperature and weather</a>
      <a href="${view.base()}/count/paper">Type a shift or a day from paper</a>
      <a href="${view.base()}/count/form">Print a blank form</a>
    </section>
  </div>
</div>
