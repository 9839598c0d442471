@import org.towerlog.ui.Words
@param org.towerlog.ui.sonar.SetupPage view
${view.head()}
<div class="columns">
  @for(var station : view.stations())
    <form class="card" method="post" action="${view.action()}/station?year=${view.head().year()}">
      <h2>${Words.name(station.name())} station</h2>
      <input type="hidden" name="station" value="${station.name()}">
      <input type="hidden" name="version" value="${station.version()}">
      <div class="fields">
        <label>
          Bank <input name="bank" value="${station.bank()}" maxlength="100" autocomplete="off">
        </label>
        <label>Sonar type
          <select name="type">
            <option value="">As its files show</option>
            <option selected="${station.make().equals("ARIS")}">ARIS</option>
            <option selected="${station.make().equals("DIDSON")}">DIDSON</option>
          </select>
        </label>
        <label>First active day <input type="date" name="from" value="${station.from()}"></label>
        <label>Last active day <input type="date" name="to" value="${station.to()}"></label>
        <small class="wide">
          With no dates it is active all season. On its inactive days the other stations are taken
          to see the whole river.
        </small>
        <label class="check wide">
          <input type="checkbox" name="unused" checked="${station.unused()}"> Not in the water this
          season
        </label>
      </div>
      <div class="row">@template.kit.By()<button>Save station</button></div>
    </form>
  @endfor
</div>
@if(view.stations().isEmpty())
  <p class="notice plain">This site has no sonar stations. Name them in its settings.</p>
@endif
@for(var notice : view.notices())${notice}@endfor
@if(view.priors() != null)
  <section class="card" id="priors">
    <h2>What the species split assumes</h2>
    ${view.priors().lengths()}
    <p>${view.priors().mix()}</p>
    <form class="row" method="get" action="${view.action()}/mix">
      <input type="hidden" name="year" value="${view.head().year()}">
      <label>
        Try leaving out these years <input name="exclude" value="${view.priors().years()}"
            autocomplete="off">
      </label>
      <button>Show how the answer moves</button>
    </form>
  </section>
@endif
<form class="card" method="post" action="${view.action()}/plan?year=${view.head().year()}"
    enctype="multipart/form-data">
  <h2>Choices for this season</h2>
  <input type="hidden" name="version" value="${view.planVersion()}">
  <div class="fields">@for(var field : view.plan())${field}@endfor</div>
  <div class="row">
    @template.kit.By()
    <label class="grow">Why <input name="reason" maxlength="2000" autocomplete="off"></label>
    <button>Save choices</button>
  </div>
</form>
