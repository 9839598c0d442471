@param org.towerlog.ui.imports.FileCard view
!{var form = view.form();}
!{boolean asks = form != null && (!view.problem().isEmpty() || form.asked().size() > 1);}
<section class="card file ${asks ? "asks" : ""}">
  <h3>${view.title()}</h3>
  <p class="muted">${view.files()}</p>
  @if(!view.problem().isEmpty())
    <p class="notice ${form != null && form.table() != null ? "warn" : "bad"}">${view.problem()}</p>
  @endif
  @if(!view.figures().isEmpty())
    <div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
  @endif
  @if(view.chart() != null)${view.chart()}@endif
  @if(!view.lines().isEmpty())
    <ul>@for(var line : view.lines())<li>${line}</li>@endfor</ul>
  @endif
  @for(var oddity : view.oddities())${oddity}@endfor
  @if(form != null)
    @if(form.table() != null)${form.table()}@endif
    @if(!form.asked().isEmpty())
      <div class="fields">@for(var field : form.asked())${field}@endfor</div>
    @endif
    <details data-key="${form.reset()}" open="${!view.problem().isEmpty() && form.table() == null}">
      <summary>Options</summary>
      <div class="fields">@for(var field : form.options())${field}@endfor</div>
      @if(!form.kept().isEmpty())
        <p>
          Your answers:
          @for(var kept : form.kept())
            <code>${kept.value()}</code>
            <input type="hidden" name="${kept.name()}" value="${kept.value()}">
          @endfor
        </p>
        <button name="${form.reset()}" value="yes">Forget my answers</button>
      @endif
    </details>
  @endif
</section>
