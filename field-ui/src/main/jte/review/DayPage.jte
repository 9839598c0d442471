@import org.towerlog.ui.Words
@param org.towerlog.ui.review.DayPage view
!{String date = view.date().toString(); var decisions = view.decisions();}
<link rel="stylesheet" href="/assets/review/review.css">
<div class="heading">
  <h1>${Words.fullDate(view.date())}</h1>
  <nav class="row no-print" aria-label="Days">
    <a class="button" href="${view.base()}/days/${view.date().minusDays(1).toString()}">‹
    ${Words.day(view.date().minusDays(1))}</a>
    <a class="button"
        href="${view.base()}/days/${view.date().plusDays(1).toString()}">
      ${Words.day(view.date().plusDays(1))}
    ›</a>
    <a class="button" href="${view.base()}/review/daily?date=${date}">Daily report</a>
  </nav>
</div>
<div class="columns">
  <section class="card">
    <h2>Counts</h2>
    <p class="muted">Net fish. Open an hour to correct it, or to see its history.</p>
    ${view.counts()}
    @for(var line : view.conditions())<p>${line}</p>@endfor
    <p class="row">
      <a class="button" href="${view.base()}/count/paper?date=${date}">Type from paper</a>
      <a class="button" href="${view.base()}/count/conditions?date=${date}">Water and weather</a>
    </p>
  </section>
  <div>
    <section class="card">
      <div id="figures" data-live>
        ${view.pending()}
        <div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
      </div>
      @for(var notice : view.standing())${notice}@endfor
      @if(decisions != null && !decisions.fingerprint().isEmpty())
        <form id="sign-off" class="no-print" method="post"
            action="${view.base()}/review/sign-off?date=${date}">
          <input type="hidden" name="fingerprint" value="${decisions.fingerprint()}">
          <div class="fields">
            @template.kit.By()
            ${decisions.signingPin()}
          </div>
          <p class="row">
            <button class="primary">Sign off this day</button>
            @if(decisions.next() != null)
              <button name="next" value="yes">
                Sign off and open ${Words.day(decisions.next())}
              </button>
            @endif
          </p>
        </form>
      @elseif(decisions != null && decisions.next() != null)
        <a class="button primary" href="${view.base()}/days/${decisions.next().toString()}">
          Next to sign off: ${Words.day(decisions.next())}
        </a>
      @endif
    </section>
    <section class="card"><h2>Needs you</h2>${view.findings()}</section>
    <div id="workings" data-live>
      @for(var working : view.workings())${working}@endfor
      @for(var panel : view.panels())${panel}@endfor
    </div>
  </div>
</div>
@if(decisions != null)
  <details class="card no-print">
    <summary>Choose another source for this day</summary>
    <form id="source" method="post" action="${view.base()}/review/source?date=${date}">
      <input type="hidden" name="version" value="${decisions.sourceVersion()}">
      <div class="fields">
        <label>Source
          <select name="source">
            <option value="usual">The usual order</option>
            @if(!decisions.gear().isEmpty())
              <option value="tower" selected="${decisions.source().equals("tower")}">
                The ${decisions.gear().equals("sonar") ? "typed counts" : decisions.gear()}
              </option>
            @endif
            <option value="sonar" selected="${decisions.source().equals("sonar")}">
              The sonar
            </option>
            <option value="gap" selected="${decisions.source().equals("gap")}">
              Neither: fill it as a gap
            </option>
          </select>
        </label>
        <label>Reason <input name="reason" maxlength="2000" required></label>
        @template.kit.By()
        ${decisions.pin()}
      </div>
      <button>Use this source</button>
    </form>
  </details>
@endif
