@param org.towerlog.ui.season.SeasonPage view
<div class="heading"><h1>${view.title()}</h1>${view.picker()}</div>
<section class="card">
  <div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
  @for(var notice : view.notices())${notice}@endfor
</section>
@if(!view.charts().isEmpty())
  <div class="columns">
    @for(var chart : view.charts())<section class="card">${chart}</section>@endfor
  </div>
@endif
<div class="columns">
  <section class="card">
    @if(view.days().rows().isEmpty())
      <p>
        No day has an estimate yet. A day gets one once it is over, if enough of it was counted. You
        can also type or import daily totals.
      </p>
    @else
      ${view.days()}
    @endif
  </section>
  <div>
    @if(!view.methods().rows().isEmpty())
      <section class="card">
        <h2>How the total is reached</h2>
        ${view.methods()}
        @for(var line : view.working())<p>${line}</p>@endfor
        <p class="row">
          @for(var link : view.downloads())<a class="button"
              href="${link.href()}">${link.label()}</a>@endfor
        </p>
      </section>
    @endif
    @for(var card : view.cards())${card}@endfor
    @if(view.plan() != null)
      <form class="card no-print" method="post" action="${view.plan().action()}">
        <h2>The season's dates and sonar</h2>
        <p>A season runs from its first counted day to its last, unless you set its dates.</p>
        <input type="hidden" name="version" value="${view.plan().version()}">
        <div class="fields">
          <label>First day <input type="date" name="from" value="${view.plan().from()}"></label>
          <label>Last day <input type="date" name="to" value="${view.plan().to()}"></label>
          <label class="wide">
            Set the sonar aside for this season, because <input name="sonar"
                value="${view.plan().sonarSetAside()}" placeholder="Leave empty to use the sonar">
          </label>
          @template.kit.By()
          ${view.plan().pin()}
        </div>
        <button>Save</button>
      </form>
    @endif
  </div>
</div>
