@import org.towerlog.ui.Words
@param org.towerlog.ui.chart.RunChart view
!{var total = view.total(); var x = total.x(); var level = view.level();}
<link rel="stylesheet" href="/assets/kit/run-chart.css">
<script type="module" src="/assets/kit/run-chart.js"></script>
<figure class="chart run-chart" style="--bar:${x.length(0.8)}%;--day:${x.length(1)}%">
  <figcaption>
    <span>${total.title()} <small>${total.y().title()}</small></span>
    @if(!view.years().isEmpty())
      <select class="no-print" aria-label="Pick out a year">
        <option value="">Pick out a year</option>
        @for(var year : view.years())
          <option data-values="${view.values(year)}">${year.name()}</option>
        @endfor
      </select>
    @endif
  </figcaption>
  @template.chart.Legend(view.legend())
  <div class="dates" tabindex="0" role="group"
      aria-label="${total.title()}. The arrow keys read out each date.">
    <div class="plot total" aria-hidden="true">
      @template.chart.Ticks(total.y(), false)
      @template.chart.Marks(total)
    </div>
    <div class="plot strip daily" aria-hidden="true">
      <b>By
      day<br>${Words.fish(view.daily().y().least())}–${Words.fish(view.daily().y().most())}</b>
      @template.chart.Marks(view.daily())
    </div>
    @if(!view.clarity().isEmpty())
      <div class="plot strip clarity" aria-hidden="true">
        <b>Clarity</b>
        @for(var day : view.clarity())
          <i class="c${day.clarity()}" style="left:${x.at(day.x())}%"></i>
        @endfor
      </div>
    @endif
    @if(!level.series().isEmpty())
      <div class="plot strip level" aria-hidden="true">
        <b>Level, cm<br>${Words.plain(level.y().least())}–${Words.plain(level.y().most())}</b>
        @template.chart.Marks(level)
      </div>
    @endif
    <div class="plot strip axis" aria-hidden="true">@template.chart.Ticks(x, true)</div>
    <div class="cursor" hidden></div>
    <p class="reading" role="status" hidden></p>
  </div>
  <div class="keys">
    @template.chart.Legend(view.daily().legend())
    @if(!view.clarity().isEmpty())<small>Clarity: a taller mark is muddier</small>@endif
  </div>
  <ol hidden>@for(var reading : view.readings())<li>${reading}</li>@endfor</ol>
</figure>
