@import org.towerlog.ui.Words
@param org.towerlog.ui.review.HourStrip view
<div class="hours">
  <p><a href="${view.day().href()}">${view.day().label()}</a> <small>${view.summary()}</small></p>
  <div class="grid">
    @for(var hour : view.hours())
      <a class="s${hour.cell().shade()}" href="${hour.href()}" tabindex="-1"
          title="${Words.hour(hour.label())}">
        <small>${hour.label()}</small>${hour.cell().text()}
      </a>
    @endfor
  </div>
</div>
