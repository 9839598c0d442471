@param org.towerlog.ui.camp.TabletSettings view
<section id="tablets" class="card">
  <h2>A tablet on the tower</h2>
  @if(view.code() == null)
    <p>
      Only this laptop can use Towerlog now. To let in a tablet on the camp's Wi-Fi, start it with
      <code>towerlog serve --lan</code>. The pairing code then shows here.
    </p>
  @else
    <div class="figures">
      ${new org.towerlog.ui.kit.Figure("Pairing code", view.code().substring(0, 4) + " "
          + view.code().substring(4), "It changes when Towerlog starts again", null)}
    </div>
    @if(view.ways().isEmpty())
      <p class="notice warn">
        This laptop is on no network. Join the camp's Wi-Fi, and reload this page.
      </p>
    @endif
    @for(var way : view.ways())
      <p>Scan this with the tablet, or go to <strong>${way.address()}</strong> in its browser.</p>
      <svg width="200" height="200" viewBox="0 0 ${way.size()} ${way.size()}" role="img"
          aria-label="QR code for ${way.address()}" shape-rendering="crispEdges"><rect width="100%"
          height="100%" fill="#fff"/><path d="${way.path()}"/></svg>
    @endfor
  @endif
  @for(var device : view.devices())
    <form class="heading" method="post" action="/pair/remove">
      <input type="hidden" name="device" value="${device.id()}">
      <span>Paired: <strong>${device.name()}</strong></span>
      <button>Remove</button>
    </form>
  @endfor
</section>
