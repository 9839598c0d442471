@param org.towerlog.ui.sonar.RecordingPage view
!{boolean stored = view.version() != null;}
<link rel="stylesheet" href="/assets/sonar/sonar.css">
<script type="module" src="/assets/sonar/recording.js"></script>
<div class="heading narrow">
  <h1>${view.title()}</h1>
  <a href="${view.back()}">Back to the coverage</a>
</div>
<form id="recording" class="card narrow" method="post" action="${view.action()}">
  @for(var notice : view.notices())${notice}@endfor
  @if(stored)<input type="hidden" name="version" value="${view.version()}">@endif
  <div class="fields when">
    @if(!stored)
      ${view.station()}
      <label>Date <input type="date" name="date" value="${view.date()}"></label>
    @endif
    <label>
      Start <input name="start" value="${view.start()}" readonly="${view.fixedStart()}"
          placeholder="14:00" autocomplete="off">
    </label>
    <label>
      Minutes <input name="minutes" value="${view.minutes()}" inputmode="decimal"
          autocomplete="off">
    </label>
  </div>
  <div class="lengths">
    <label>Lengths in cm
      <textarea name="lengths" rows="8" autofocus spellcheck="false" autocomplete="off"
          aria-describedby="tally">${view.lengths()}</textarea>
      <output id="tally"></output>
    </label>
    <div>
      <p>Type a length, then <kbd>Enter</kbd>. Save with <kbd>Ctrl</kbd> <kbd>Enter</kbd>.</p>
      <dl>
        <dt>72.5</dt><dd>went upstream</dd>
        <dt>-64</dt><dd>went downstream</dd>
        <dt>0</dt><dd>could not be measured</dd>
        <dt>58?</dt><dd>direction unknown</dd>
        <dt>58 x3</dt><dd>three alike</dd>
        <dt>58 14:05</dt><dd>with its time</dd>
      </dl>
    </div>
  </div>
  <div class="row">
    @template.kit.By()
    @if(stored)<label class="grow">Why it is changed <input name="reason" maxlength="2000"
        autocomplete="off"></label>@endif
  </div>
  <div class="row">
    <button class="primary" id="save">${stored ? "Save correction" : "Save these fish"}</button>
    <button id="none" name="none" value="yes">Reviewed, no fish</button>
    @if(stored)<button class="quiet" name="delete" value="yes">Delete this recording</button>@endif
  </div>
  <p class="muted">
    With no lengths typed, <kbd>Ctrl</kbd> <kbd>Shift</kbd> <kbd>Enter</kbd> saves "Reviewed, no
    fish".
  </p>
</form>
@if(!view.others().isEmpty())
  <p class="row">
    Recordings in this hour: @for(var other : view.others())<a
        href="${other.href()}">${other.label()}</a>@endfor
  </p>
@endif
@if(!view.history().rows().isEmpty())<section class="card history">${view.history()}</section>@endif
