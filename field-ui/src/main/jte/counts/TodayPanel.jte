@import org.towerlog.ui.Words
@param org.towerlog.ui.counts.TodayPanel view
<div id="banners">@for(var banner : view.banners())${banner}@endfor</div>
<div id="handover">
  @for(var note : view.notes())<p class="notice plain">${note}</p>@endfor
  @if(view.water() != null)<p><strong>Water:</strong> ${view.water()}</p>@endif
</div>
<div id="today">
  ${view.nudge()}
  <div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
  <h2>Today's hours</h2>
  <div class="hours">
    @for(var hour : view.hours())
      <button type="button" class="${hour.state()}" data-hour="${hour.hour()}"
          data-start="${hour.millis()}"
          disabled="${hour.state().equals("coming")}"
          title="${Words.hour(hour.hour())}: ${hour.state()}">
        ${Words.hour(hour.hour()).substring(0, 2)}<span class="unseen">:00, ${hour.state()}</span>
      </button>
    @endfor
  </div>
  <p><small>✓ counted &nbsp; ✕ not usable &nbsp; ? nothing saved</small></p>
</div>
