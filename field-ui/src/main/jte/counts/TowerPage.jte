@import java.util.List
@import org.towerlog.ui.Asset
@import org.towerlog.ui.Words
@import org.towerlog.ui.counts.TowerPage
@param TowerPage view
<link rel="stylesheet" href="${Asset.url("counts/counts.css")}">
<script type="module" src="${Asset.url("counts/tower.js")}"></script>
<noscript><p class="notice warn">This screen needs JavaScript. <a
    href="${view.base()}/count/paper">Type counts in the grid</a> instead.</p></noscript>
@if(view.sonar())
  <p class="notice plain">
    This site counts with a sonar. <a href="${view.base()}/sonar">Enter its fish under Sonar</a>
  </p>
@endif
<div id="tower" class="tower" data-state="${view.state()}">
  <section id="count" class="card">
    <div class="heading">
      <div class="slot">
        <button type="button" id="earlier" aria-label="Earlier count">‹</button>
        <div><h1 id="slot-title">Count</h1><span id="slot-date" class="muted"></span></div>
        <button type="button" id="later" aria-label="Later count">›</button>
      </div>
      <strong id="due"></strong>
      <button type="button" id="observer" class="quiet" title="Change who is counting"></button>
    </div>
    <div id="messages">
      <div id="warnings" role="alert"></div>
      <p id="pair" hidden><a class="button" href="/pair">Pair this device</a></p>
      <div id="question" role="alert"></div>
      <div id="aside"></div>
      <div id="saved" role="status"></div>
    </div>
    <div id="keep-awake" hidden>
      <p>
        Towerlog cannot keep this screen on. On an iPad or iPhone, set Settings › Display &amp;
        Brightness › Auto-Lock to Never. On Android, set Settings › Display › Screen timeout to the
        longest.
      </p>
      <button type="button">Done</button>
    </div>
    <button type="button" id="start" class="primary big wide" hidden>
      <span></span> <kbd>T</kbd>
    </button>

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

    <div data-step="done" hidden>
      <div id="done" role="status"></div>
      <p class="row">
        <a id="correct" class="button" href="${view.base()}/review">Correct this count</a> <button
            type="button" id="to-due">Go to the count that is due</button>
      </p>
    </div>

    <div data-step="tally" id="pad" hidden>
      <p class="timer">
        <strong id="timer" role="timer"></strong> <span id="timer-note">to go</span>
      </p>
      <div class="tally">
        @for(var species : view.species())
          <div class="species-${view.species().indexOf(species)}">
            !{var place = view.species().indexOf(species);}
            @for(var direction : List.of("up", "down"))
              <button type="button" class="${direction}" data-mark="${species}.${direction}">
                <span>${direction.equals("up") ? "↑" : "↓"} ${Words.name(species)}
                ${direction}</span>
                <strong>0</strong>
                <kbd>${TowerPage.key(place, direction)}</kbd>
              </button>
            @endfor
            <button type="button" class="tens" data-tens="${species}.up"
                aria-label="Ten ${Words.name(species)} up">
              +10 <kbd>Shift ${TowerPage.key(place, "up")}</kbd>
            </button>
          </div>
        @endfor
      </div>
      <div class="row spread">
        <button type="button" id="undo" class="big">Undo <kbd>U</kbd></button>
        <span id="last-mark" class="muted" role="status"></span>
        <button type="button" id="tens" aria-pressed="false">By tens</button>
        <button type="button" id="stop">Stop early</button>
      </div>
    </div>

    <form data-step="entry" id="entry" novalidate autocomplete="off" hidden>
      <h2 id="untallied">Or type the result from a clicker</h2>
      <h2 id="tallied-title"></h2>
      <button type="button" id="resume" class="wide">Go on counting</button>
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
      <button type="button" id="muddy" aria-live="assertive" hidden></button>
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
      </div>
      <div class="saving">
        <button id="save" class="primary big">Save <kbd>Enter</kbd></button>
      </div>
      <button type="button" id="discard" class="quiet">Discard this count</button>
    </form>
    <div id="shield" role="alert" hidden></div>
  </section>

  <div>
    <section class="card" aria-label="Handover">
      <div id="handover"></div>
      <details id="note">
        <summary>Leave a note for the next shift</summary>
        <form method="post" action="${view.base()}/count/notes" autocomplete="off">
          <div class="row">
            <label class="grow">Your note <input name="text" maxlength="2000" required></label>
            @template.kit.By()
            <button>Leave the note</button>
          </div>
        </form>
      </details>
    </section>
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
