@import org.towerlog.ui.Words
@param org.towerlog.ui.imports.ImportPreview view
!{boolean stored = view.next() != null;}
!{boolean doubtful = !stored && !view.serious().isEmpty();}
@if(stored)
  <p class="notice good">
    Imported ${Words.count(view.files(), "file")}.
    @if(view.undo() == null)Nothing in them was new.@endif
  </p>
  <p class="row">
    <a class="button primary" href="${view.next().href()}">${view.next().label()}</a>
    @if(view.undo() != null)<a class="button" href="${view.undo().href()}">Undo</a>@endif
  </p>
@elseif(doubtful)
  <section class="card serious">
    <h2>Check this before you import</h2>
    @for(var warning : view.serious())<p class="notice bad">${warning}</p>@endfor
    @if(view.ready())
      <label class="check">
        <input type="checkbox" name="agree" value="${view.agreement()}">
        I have checked this, and want to import these files
      </label>
    @endif
  </section>
@endif
@if(view.ready() && !stored)<h2>This import would store:</h2>@endif
<div class="columns">@for(var card : view.cards())${card}@endfor</div>
@if(view.leftOutCount() > 0)
  <details id="left-out" class="card" open="${view.cards().isEmpty()}">
    <summary>${Words.count(view.leftOutCount(), "file")} left out</summary>
    <ul>
      @for(var file : view.leftOut())
        <li>
          <p><strong>${file.path()}</strong><br>${file.why()}</p>
          @if(file.kind() != null)${file.kind()}@endif
        </li>
      @endfor
    </ul>
  </details>
@endif
@if(!stored && view.files() > 0)
  <div class="card row go">
    @if(view.ready())
      @template.kit.By()
      <button class="primary" name="confirm" value="yes" disabled="${doubtful}">Import</button>
      <span class="grow">
        ${Words.count(view.files(), "file")}@if(view.leftOutCount() > 0), and
        ${Words.fish(view.leftOutCount())} left out@endif.
        @if(doubtful)First agree to the warnings above.@endif
      </span>
    @else
      <button class="primary">Continue</button>
      <span class="grow">Answer above, or leave those files out. Nothing is stored yet.</span>
    @endif
  </div>
@endif
